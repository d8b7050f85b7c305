#include "conformance/agents/shader/pass_shaders.hpp"

namespace msaaref::dxbc {
namespace {

// (x, y, 0, 0) of the pixel, as integers.
Register pixel_address(Builder& code, const Register& position) {
  Register address = code.temp();
  code.emit(kFtou, address.write("xy"), position.read("xyxx"));
  code.name(address.write("xy"), "pixel");
  code.emit(kMov, address.write("z"), immediate(0));
  code.emit(kMov, address.write("w"), immediate(0));
  return address;
}

// Model 4.0 takes only a literal as the sample's index.
void load_by_literals(Builder& code, const Register& value, const Register& address,
                      const Register& texture, const Source& sample, int samples) {
  const Register candidate = code.temp();
  const Register chosen = code.temp();
  code.emit(kLd2dms, value.write(), address.read(), texture.read(), immediate(0));
  code.name(value.write(), "texel");
  code.unroll(1, samples, value.write(), [&](const Source& index) {
    code.emit(kLd2dms, candidate.write(), address.read(), texture.read(), index);
    code.emit(kIeq, chosen.write("x"), sample, index);
    code.emit(kMovc, value.write(), chosen.read("xxxx"), candidate.read(), value.read());
  });
}

}  // namespace

Dimension dimension_of(const Loadable& texture) {
  if (texture.samples == 1) return texture.array ? Dimension::Texture2DArray : Dimension::Texture2D;
  return texture.array ? Dimension::Texture2DMSArray : Dimension::Texture2DMS;
}

Program sample_reader(const Loadable& texture, Model highest, const TexelAddress& origin) {
  Builder code(ShaderKind::Pixel);
  const bool literal = highest == Model::V4_0 && texture.samples > 1;
  const Register source =
      code.texture(dimension_of(texture), texture.type, literal ? texture.samples : 0);
  const Register address = pixel_address(code, code.position_input(component_mask("xy")));
  const Source first = code.constant("origin", origin.x, origin.y, origin.slice, origin.mip);
  const Source samples = code.constant("samples", static_cast<std::uint32_t>(texture.samples));
  const Register sample = code.temp();
  const Register pixel = code.temp();
  code.udiv(pixel.write("x"), sample.write("x"), address.read(0), samples);
  code.emit(kMov, address.write("x"), pixel.read(0));
  code.emit(kIadd, address.write(), address.read(), first);
  code.name(address.write(), "address");

  const Register value = code.temp();
  if (texture.samples == 1) {
    code.emit(kLd, value.write(), address.read(), source.read());
  } else if (literal) {
    load_by_literals(code, value, address, source, sample.read(0), texture.samples);
  } else {
    code.emit(kLd2dms, value.write(), address.read(), source.read(), sample.read(0));
  }
  // Registers have no type, and mov changes no bit.
  code.emit(kMov, code.target_output(Type::Uint).write(), value.read());
  return {code.finish(), code.constants()};
}

Program focus_program(const DepthOfField& pass, const Target& target) {
  Builder code(ShaderKind::Pixel);
  const Register depths =
      code.texture(dimension_of({.samples = target.samples}), Type::Float, 0, "depths");
  const Register mips = code.texture(Dimension::Texture2D, Type::Float, 0, "mips");
  const Register position = code.position_input(component_mask("xy"));
  const Register address = pixel_address(code, position);
  const Source texel_size = code.constant("texel_size", 1.0F / static_cast<float>(target.width),
                                          1.0F / static_cast<float>(target.height));
  const Source minus_focus = code.constant("minus_focal_depth", -pass.focal_depth);
  const Source slopes = code.constant("mips_per_depth", pass.mips_per_depth, -pass.mips_per_depth);

  const Register lod = code.temp();
  if (target.samples == 1) {
    code.emit(kLd, lod.write("x"), address.read(), depths.read());
  } else {
    code.emit(kLd2dms, lod.write("x"), address.read(), depths.read(), immediate(0));
  }
  // |depth - focal_depth| * mips_per_depth, as the larger of the products with either sign.
  code.emit(kAdd, lod.write("x"), lod.read(0), minus_focus);
  code.emit(kMul, lod.write("xy"), lod.read("xxxx"), slopes);
  code.name(lod.write("xy"), "lod", /*precise=*/true);
  code.emit(kMax, lod.write("x"), lod.read(0), lod.read(1));

  const Register coordinates = code.temp();
  code.emit(kMul, coordinates.write("xy"), position.read("xyxx"), texel_size);
  code.emit(kSampleL, code.target_output(Type::Float).write(), coordinates.read("xyxx"),
            mips.read(), code.sampler(), lod.read(0));
  return {code.finish(), code.constants()};
}

}  // namespace msaaref::dxbc
