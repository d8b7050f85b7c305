#include "conformance/agents/d3d9/shaders.hpp"

namespace msaaref::agent::d3d9 {
namespace {

constexpr DWORD kParameter = 0x80000000;

struct Register {
  D3DSHADER_PARAM_REGISTER_TYPE type;
  DWORD index = 0;
  std::string hlsl;  ///< Its name, or what a temporary holds.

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

  Register input(Register input, const std::string& semantic, DWORD usage = 0) {
    emit(D3DSIO_DCL, {kParameter | usage, input.as_dest()});
    parameters_ += ", float4 " + input.hlsl + " : " + semantic;
    return input;
  }
  void output(const Register& output, const std::string& semantic, const Register& from) {
    emit(D3DSIO_MOV, {output.as_dest(), from.as_source()});
    parameters_ += ",\n    out float4 " + output.hlsl + " : " + semantic;
    body_ += "  " + output.hlsl + " = " + from.hlsl + ";\n";
  }
  Register copy(const Register& from) {
    Register to{D3DSPR_TEMP, 0, from.hlsl};
    emit(D3DSIO_MOV, {to.as_dest(), from.as_source()});
    return to;
  }
  Register sample(const Register& at) {
    const Register sampler{D3DSPR_SAMPLER};
    Register to{D3DSPR_TEMP, 0, "tex2D(image, " + at.hlsl + ".xy)"};
    emit(D3DSIO_DCL, {kParameter | D3DSTT_2D, sampler.as_dest()});
    emit(D3DSIO_TEX, {to.as_dest(), at.as_source(), sampler.as_source()});
    globals_ = "sampler2D image : register(s0);\n\n";
    return to;
  }
  Shader finish(const char* profile) {
    code_.push_back(D3DSIO_END);
    return {code_, globals_ + "void main(" + parameters_.substr(2) + ") {\n" + body_ + "}\n",
            profile};
  }

 private:
  void emit(DWORD opcode, const std::vector<DWORD>& parameters) {
    code_.push_back(opcode | (static_cast<DWORD>(parameters.size()) << D3DSI_INSTLENGTH_SHIFT));
    for (const DWORD parameter : parameters) code_.push_back(parameter);
  }

  Bytecode code_;
  std::string globals_;
  std::string parameters_;
  std::string body_;
};

}  // namespace

Shader vertex_shader() {
  Builder shader(D3DVS_VERSION(2, 0));
  const Register position =
      shader.input({D3DSPR_INPUT, 0, "position"}, "POSITION", D3DDECLUSAGE_POSITION);
  const Register value =
      shader.input({D3DSPR_INPUT, 1, "value"}, "TEXCOORD0", D3DDECLUSAGE_TEXCOORD);
  shader.output({D3DSPR_RASTOUT, D3DSRO_POSITION, "out_position"}, "POSITION", position);
  shader.output({D3DSPR_TEXCRDOUT, 0, "out_value"}, "TEXCOORD0", value);
  shader.output({D3DSPR_ATTROUT, 0, "out_color"}, "COLOR0", value);
  return shader.finish("vs_2_0");
}

Shader pixel_shader(Shading shading) {
  Builder shader(D3DPS_VERSION(2, 0));
  const Register value = shading == Shading::Color
                             ? shader.input({D3DSPR_INPUT, 0, "color"}, "COLOR0")
                             : shader.input({D3DSPR_TEXTURE, 0, "value"}, "TEXCOORD0");
  shader.output({D3DSPR_COLOROUT, 0, "out_color"}, "COLOR0",
                shading == Shading::Texture ? shader.sample(value) : shader.copy(value));
  return shader.finish("ps_2_0");
}

}  // namespace msaaref::agent::d3d9
