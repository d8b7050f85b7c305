// COM pointers and result codes.
#pragma once

#include <windows.h>
#include <wrl/client.h>

#include <string>
#include <string_view>

namespace msaaref::agent {

using Microsoft::WRL::ComPtr;

/// Throws if the call failed: DeviceLost, Unsupported if memory ran out, or std::runtime_error.
void check(HRESULT result, std::string_view call);

}  // namespace msaaref::agent
