// Stand-ins for Direct3D 9, in the current Transcript.
#pragma once

#include <d3d9.h>

#include "conformance/agents/recorder/stand_in.hpp"

namespace msaaref::agent::d3d9 {

ComPtr<IDirect3D9> record_direct3d(DWORD vendor_id);

}  // namespace msaaref::agent::d3d9
