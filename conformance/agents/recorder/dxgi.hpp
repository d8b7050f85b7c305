// What Direct3D 10, 11 and 12 share.
#pragma once

#include <d3dcommon.h>
#include <dxgi.h>

#include "conformance/agents/recorder/stand_in.hpp"

namespace msaaref::agent {

std::string spell(Cpp /*tag*/, DXGI_FORMAT format);
std::string spell(Cpp /*tag*/, const DXGI_SAMPLE_DESC& value);

SPELL_ENUM(D3D_FEATURE_LEVEL, D3D_FEATURE_LEVEL_10_0, D3D_FEATURE_LEVEL_10_1,
           D3D_FEATURE_LEVEL_11_0, D3D_FEATURE_LEVEL_11_1)
SPELL_ENUM(D3D_PRIMITIVE_TOPOLOGY, D3D_PRIMITIVE_TOPOLOGY_POINTLIST,
           D3D_PRIMITIVE_TOPOLOGY_LINELIST, D3D_PRIMITIVE_TOPOLOGY_LINESTRIP,
           D3D_PRIMITIVE_TOPOLOGY_TRIANGLELIST, D3D_PRIMITIVE_TOPOLOGY_TRIANGLESTRIP)

/// The arguments that give announced bytecode, and its size.
Text bytecode(const void* code);

/// That an object's description, in this variable, has the samples that were asked for.
void note_samples(const std::string& variable, const DXGI_SAMPLE_DESC& asked);

void note_format_support(const std::string& flags);

}  // namespace msaaref::agent
