#include "model/scene/memory.hpp"

#include <memory>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace msaaref {

std::vector<std::uint8_t> zeroed_bytes(std::size_t size) {
  std::vector<std::uint8_t> bytes;
  bytes.reserve(size);
#ifdef __linux__
  constexpr std::size_t kHugePage = std::size_t{1} << 21;
  void* start = bytes.data();
  std::size_t room = size;
  if (std::align(kHugePage, kHugePage, start, room) != nullptr) {
    madvise(start, room / kHugePage * kHugePage, MADV_HUGEPAGE);  // Only advice: it may fail.
  }
#endif
  bytes.resize(size);
  return bytes;
}

}  // namespace msaaref
