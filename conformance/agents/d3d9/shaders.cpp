#include "conformance/agents/d3d9/shaders.hpp"

namespace msaaref::agent::d3d9 {
namespace {

constexpr DWORD kParameter = 0x80000000;

struct Register {
  D3DSHADER_PARAM_REGISTER_TYPE type;
  DWORD index = 0;

  DWORD token() const {
    const auto bits = static_cast<DWORD>(type);
    return kParameter | index | ((bits << D3DSP_REGTYPE_SHIFT) & D3DSP_REGTYPE_MASK) |
           ((bits << D3DSP_REGTYPE_SHIFT2) & D3DSP_REGTYPE_MASK2);
  }
  DWORD as_dest() const { return token() | D3DSP_WRITEMASK_ALL; }
  DWORD as_source() const { return token() | D3DSP_NOSWIZZLE; }
};

class Builder {
 public:
  explicit Builder(DWORD version) : code_{version} {}

  /// `kind` is a D3DDECLUSAGE, or a sampler's D3DSAMPLER_TEXTURE_TYPE.
  void declare(Register input, DWORD kind = 0) {
    emit(D3DSIO_DCL, {kParameter | kind, input.as_dest()});
  }
  void move(Register to, Register from) { emit(D3DSIO_MOV, {to.as_dest(), from.as_source()}); }
  void sample(Register to, Register at, Register sampler) {
    emit(D3DSIO_TEX, {to.as_dest(), at.as_source(), sampler.as_source()});
  }
  Bytecode finish() {
    code_.push_back(D3DSIO_END);
    return code_;
  }

 private:
  void emit(DWORD opcode, const std::vector<DWORD>& parameters) {
    code_.push_back(opcode | (static_cast<DWORD>(parameters.size()) << D3DSI_INSTLENGTH_SHIFT));
    for (const DWORD parameter : parameters) code_.push_back(parameter);
  }

  Bytecode code_;
};

}  // namespace

Bytecode vertex_shader() {
  const Register position{D3DSPR_INPUT, 0};
  const Register attribute{D3DSPR_INPUT, 1};
  Builder shader(D3DVS_VERSION(2, 0));
  shader.declare(position, D3DDECLUSAGE_POSITION);
  shader.declare(attribute, D3DDECLUSAGE_TEXCOORD);
  shader.move({D3DSPR_RASTOUT, D3DSRO_POSITION}, position);
  shader.move({D3DSPR_TEXCRDOUT}, attribute);
  shader.move({D3DSPR_ATTROUT}, attribute);
  return shader.finish();
}

Bytecode pixel_shader(Shading shading) {
  const Register attribute{shading == Shading::Color ? D3DSPR_INPUT : D3DSPR_TEXTURE};
  const Register sampler{D3DSPR_SAMPLER};
  const Register color{D3DSPR_TEMP};
  Builder shader(D3DPS_VERSION(2, 0));
  shader.declare(attribute);
  if (shading == Shading::Texture) {
    shader.declare(sampler, D3DSTT_2D);
    shader.sample(color, attribute, sampler);
  } else {
    shader.move(color, attribute);
  }
  shader.move({D3DSPR_COLOROUT}, color);
  return shader.finish();
}

}  // namespace msaaref::agent::d3d9
