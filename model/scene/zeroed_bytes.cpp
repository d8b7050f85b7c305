// A large frame spends more time in page faults than in drawing, unless its pages are huge and are
// first touched by the threads that draw on them.
#include <algorithm>
#include <cstdlib>
#include <memory>
#include <new>
#include <utility>

#ifdef __linux__
#include <sys/mman.h>
#endif

#include "msaaref/frame.hpp"

namespace msaaref::detail {

// Unlike a vector, calloc does not write to pages that are fresh from the system.
ZeroedBytes::ZeroedBytes(std::size_t size)
    : data_(static_cast<std::uint8_t*>(std::calloc(std::max<std::size_t>(size, 1), 1))),
      size_(size) {
  if (data_ == nullptr) throw std::bad_alloc();
#ifdef __linux__
  constexpr std::size_t kHugePage = std::size_t{1} << 21;
  void* start = data_;
  std::size_t room = size;
  if (std::align(kHugePage, kHugePage, start, room) != nullptr) {
    madvise(start, room / kHugePage * kHugePage, MADV_HUGEPAGE);  // Only advice: it may fail.
  }
#endif
}

ZeroedBytes::ZeroedBytes(const ZeroedBytes& other) : ZeroedBytes(other.size_) {
  std::copy(other.begin(), other.end(), data_);
}

ZeroedBytes::ZeroedBytes(ZeroedBytes&& other) noexcept
    : data_(std::exchange(other.data_, nullptr)), size_(std::exchange(other.size_, 0)) {}

ZeroedBytes& ZeroedBytes::operator=(ZeroedBytes other) noexcept {
  std::swap(data_, other.data_);
  std::swap(size_, other.size_);
  return *this;
}

ZeroedBytes::~ZeroedBytes() {
  std::free(data_);
}

bool ZeroedBytes::operator==(const ZeroedBytes& other) const {
  return std::equal(begin(), end(), other.begin(), other.end());
}

}  // namespace msaaref::detail
