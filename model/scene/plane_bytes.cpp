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
PlaneBytes::PlaneBytes(std::size_t size, bool zeroed) : size_(size) {
  const std::size_t wanted = std::max<std::size_t>(size, 1);
  data_ = static_cast<std::uint8_t*>(zeroed ? std::calloc(wanted, 1) : std::malloc(wanted));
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

PlaneBytes::PlaneBytes(const PlaneBytes& other) : PlaneBytes(other.size_, false) {
  std::copy(other.begin(), other.end(), data_);
}

PlaneBytes::PlaneBytes(PlaneBytes&& other) noexcept
    : data_(std::exchange(other.data_, nullptr)), size_(std::exchange(other.size_, 0)) {}

PlaneBytes& PlaneBytes::operator=(PlaneBytes other) noexcept {
  std::swap(data_, other.data_);
  std::swap(size_, other.size_);
  return *this;
}

PlaneBytes::~PlaneBytes() {
  std::free(data_);
}

bool PlaneBytes::operator==(const PlaneBytes& other) const {
  return std::equal(begin(), end(), other.begin(), other.end());
}

}  // namespace msaaref::detail
