#include "conformance/agents/d3d9/recorder/render_states.hpp"

#include <algorithm>

namespace msaaref::agent {
namespace {

std::string number(DWORD value) {
  return spell_number(value);
}

std::string boolean(DWORD value) {
  return truth(static_cast<BOOL>(value)).code;
}

std::string real(DWORD value) {
  return value == 0
             ? "0"
             : "std::bit_cast<DWORD, float>(" + float_literal(std::bit_cast<float>(value)) + ")";
}

std::string cull(DWORD value) {
  return NAMES(D3DCULL_NONE, D3DCULL_CW, D3DCULL_CCW).of(value);
}

std::string comparison(DWORD value) {
  return NAMES(D3DCMP_NEVER, D3DCMP_LESS, D3DCMP_EQUAL, D3DCMP_LESSEQUAL, D3DCMP_GREATER,
               D3DCMP_NOTEQUAL, D3DCMP_GREATEREQUAL, D3DCMP_ALWAYS)
      .of(value);
}

std::string stencil(DWORD value) {
  return NAMES(D3DSTENCILOP_KEEP, D3DSTENCILOP_ZERO, D3DSTENCILOP_REPLACE, D3DSTENCILOP_INCRSAT,
               D3DSTENCILOP_DECRSAT, D3DSTENCILOP_INVERT, D3DSTENCILOP_INCR, D3DSTENCILOP_DECR)
      .of(value);
}

std::string factor(DWORD value) {
  return NAMES(D3DBLEND_ZERO, D3DBLEND_ONE, D3DBLEND_SRCCOLOR, D3DBLEND_INVSRCCOLOR,
               D3DBLEND_SRCALPHA, D3DBLEND_INVSRCALPHA, D3DBLEND_DESTALPHA, D3DBLEND_INVDESTALPHA,
               D3DBLEND_DESTCOLOR, D3DBLEND_INVDESTCOLOR, D3DBLEND_SRCALPHASAT)
      .of(value);
}

std::string operation(DWORD value) {
  return NAMES(D3DBLENDOP_ADD, D3DBLENDOP_SUBTRACT, D3DBLENDOP_REVSUBTRACT, D3DBLENDOP_MIN,
               D3DBLENDOP_MAX)
      .of(value);
}

struct RenderState {
  D3DRENDERSTATETYPE state;
  const char* name;
  std::string (*spell)(DWORD);
  DWORD initial;
};

#define STATE(name, spelling, initial) \
  { D3DRS_##name, "D3DRS_" #name, spelling, initial }

// The stencil masks start as all ones, of which a stencil buffer has eight.
const std::vector<RenderState> kStates{STATE(ZENABLE, boolean, FALSE),
                                       STATE(ZWRITEENABLE, boolean, TRUE),
                                       STATE(ZFUNC, comparison, D3DCMP_LESSEQUAL),
                                       STATE(CULLMODE, cull, D3DCULL_CCW),
                                       STATE(SCISSORTESTENABLE, boolean, FALSE),
                                       STATE(DEPTHBIAS, real, 0),
                                       STATE(SLOPESCALEDEPTHBIAS, real, 0),
                                       STATE(STENCILENABLE, boolean, FALSE),
                                       STATE(STENCILMASK, number, 0xff),
                                       STATE(STENCILWRITEMASK, number, 0xff),
                                       STATE(STENCILREF, number, 0),
                                       STATE(TWOSIDEDSTENCILMODE, boolean, FALSE),
                                       STATE(STENCILFUNC, comparison, D3DCMP_ALWAYS),
                                       STATE(STENCILFAIL, stencil, D3DSTENCILOP_KEEP),
                                       STATE(STENCILZFAIL, stencil, D3DSTENCILOP_KEEP),
                                       STATE(STENCILPASS, stencil, D3DSTENCILOP_KEEP),
                                       STATE(CCW_STENCILFUNC, comparison, D3DCMP_ALWAYS),
                                       STATE(CCW_STENCILFAIL, stencil, D3DSTENCILOP_KEEP),
                                       STATE(CCW_STENCILZFAIL, stencil, D3DSTENCILOP_KEEP),
                                       STATE(CCW_STENCILPASS, stencil, D3DSTENCILOP_KEEP),
                                       STATE(ALPHABLENDENABLE, boolean, FALSE),
                                       STATE(SEPARATEALPHABLENDENABLE, boolean, FALSE),
                                       STATE(SRCBLEND, factor, D3DBLEND_ONE),
                                       STATE(DESTBLEND, factor, D3DBLEND_ZERO),
                                       STATE(BLENDOP, operation, D3DBLENDOP_ADD),
                                       STATE(SRCBLENDALPHA, factor, D3DBLEND_ONE),
                                       STATE(DESTBLENDALPHA, factor, D3DBLEND_ZERO),
                                       STATE(BLENDOPALPHA, operation, D3DBLENDOP_ADD),
                                       STATE(COLORWRITEENABLE, number, 0xf),
                                       STATE(MULTISAMPLEANTIALIAS, boolean, TRUE),
                                       STATE(MULTISAMPLEMASK, number, 0xffffffff),
                                       STATE(ALPHATESTENABLE, boolean, FALSE),
                                       STATE(ADAPTIVETESS_Y, four_letters, 0),
                                       STATE(POINTSIZE, four_letters, 0x3f800000)};

std::string statement(const Call& call, const RenderState& known, DWORD value) {
  return call.text({known.name, known.spell(value)}) + ";";
}

const RenderState& find_state(D3DRENDERSTATETYPE state) {
  return kStates.at(std::ranges::find(kStates, state, &RenderState::state) - kStates.begin());
}

}  // namespace

std::string four_letters(DWORD value) {
  const auto letters = std::bit_cast<std::array<char, 4>>(value);
  if (!std::ranges::all_of(letters, [](unsigned char letter) { return std::isalnum(letter) != 0; }))
    return spell_number(value);
  std::string text;
  for (const char letter : letters) text += {',', ' ', '\'', letter, '\''};
  return "MAKEFOURCC(" + text.substr(2) + ")";
}

std::string spell(Cpp /*tag*/, D3DRENDERSTATETYPE state) {
  return find_state(state).name;
}

void set_render_state(const Call& call, D3DRENDERSTATETYPE state, DWORD value) {
  const RenderState& known = find_state(state);
  if (state != D3DRS_POINTSIZE) return transcript().set(known.name, statement(call, known, value));
  // Its values are commands, which act on the state so far.
  transcript().flush();
  transcript().say(statement(call, known, value));
}

void assume_render_states(StandIn& device) {
  for (const RenderState& known : kStates)
    transcript().assume(known.name, statement({device, "SetRenderState"}, known, known.initial));
}

}  // namespace msaaref::agent
