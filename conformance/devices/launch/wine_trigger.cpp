#include "conformance/devices/launch/wine_trigger.hpp"

#include <array>
#include <cstdio>
#include <cstdlib>

#include "conformance/devices/launch/renderdoc.hpp"

namespace msaaref {
namespace {

[[gnu::constructor]] void announce() {
  static WineTrigger trigger;
  trigger = {WineTrigger::kSignature, reinterpret_cast<std::uintptr_t>(&trigger_renderdoc)};
  std::array<char, 24> address{};
  std::snprintf(address.data(), address.size(), "%p", static_cast<void*>(&trigger));
  setenv(kTriggerVariable, address.data(), 1);
}

}  // namespace
}  // namespace msaaref
