// A Windows program under Wine cannot look up a function of Linux, but can call one whose address
// it is told. wine_trigger.cpp is preloaded, and puts that of a WineTrigger in this variable.
#pragma once

#include <cstdint>

namespace msaaref {

inline constexpr const char* kTriggerVariable = "MSAAREF_TRIGGER";

struct WineTrigger {
  /// A wrapper may drop the library, and leave the variable of an earlier program.
  static constexpr std::uint64_t kSignature = 0x6d73'6161'7265'6621;

  std::uint64_t signature;
  std::uintptr_t trigger_renderdoc;
};

}  // namespace msaaref
