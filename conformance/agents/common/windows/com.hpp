// COM pointers and result codes.
#pragma once

#include <windows.h>
#include <wrl/client.h>

#include <string>
#include <string_view>

namespace msaaref::agent {

using Microsoft::WRL::ComPtr;

/// Throws if the call failed: DeviceLost or std::runtime_error. E_OUTOFMEMORY is no excuse, because
/// it is also how a driver refuses a shader or a state.
void check(HRESULT result, std::string_view call);

}  // namespace msaaref::agent
