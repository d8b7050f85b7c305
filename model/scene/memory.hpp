#pragma once

#include <cstdint>
#include <vector>

namespace msaaref {

/// Zeroed bytes. Large runs of them ask for huge pages, without which a frame spends more time in
/// page faults than in drawing.
std::vector<std::uint8_t> zeroed_bytes(std::size_t size);

}  // namespace msaaref
