// Direct3D 9's render states as C++.
#pragma once

#include <d3d9.h>

#include "conformance/agents/recorder/stand_in.hpp"

namespace msaaref::agent {

std::string spell(Cpp /*tag*/, D3DRENDERSTATETYPE state);

/// MAKEFOURCC, for the vendors' switches and formats, or else the number.
std::string four_letters(DWORD value);

/// The call waits for the next draw or clear, and is left out if it then changes nothing.
void set_render_state(const Call& call, D3DRENDERSTATETYPE state, DWORD value);

/// Tells the transcript the states of a new device.
void assume_render_states(StandIn& device);

}  // namespace msaaref::agent
