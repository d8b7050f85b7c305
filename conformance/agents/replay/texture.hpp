// Textures, and the parts of them that calls name.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>

#include "model/api/call/names.hpp"
#include "msaaref/scene.hpp"

namespace msaaref::agent {

/// The values are those of D3D11_BIND_FLAG. A texture with no use is for the CPU to read.
enum Use : std::uint8_t {
  kShaderResource = 0x8,
  kRenderTarget = 0x20,
  kDepthStencil = 0x40,
  kUnorderedAccess = 0x80
};

enum class Shape : std::uint8_t { Plain, Cube, GeneratedMips };

struct TextureDesc {
  int width = 1;
  int height = 1;
  Format format = Format::UNKNOWN;
  unsigned uses = 0;
  int samples = 1;
  std::uint32_t quality = 0;
  int slices = 1;
  int mips = 1;
  Shape shape = Shape::Plain;

  std::size_t bytes() const;
  bool operator==(const TextureDesc&) const = default;
};

/// One mip level. One sample has quality 0, whatever the target's pattern.
TextureDesc texture_desc(const Target& target, Format format, unsigned uses);

/// Throws Unsupported if the device may refuse such a texture with this HRESULT.
void excuse_refusal(const TextureDesc& desc, std::uint32_t result, const char* call);

/// Each Gpu has a kind of its own.
class Texture {
 public:
  explicit Texture(const TextureDesc& desc) : desc_(desc) {}
  virtual ~Texture() = default;

  const TextureDesc& desc() const { return desc_; }
  Format format() const { return desc_.format; }
  /// Its name in the current Transcript, whose stand-in it must be.
  virtual void label(const std::string& name) const = 0;

 private:
  TextureDesc desc_;
};

using TextureRef = std::shared_ptr<Texture>;

enum class Aspect : std::uint8_t { Color, Depth, Stencil };

/// A subresource or a view. A shader's view has all slices and mips. A copy takes depth with
/// stencil.
struct Surface {
  TextureRef texture;               ///< Null for nothing.
  Format format = Format::UNKNOWN;  ///< Typed: a colour view's, or the depth-stencil view's.
  Aspect aspect = Aspect::Color;
  int slice = 0;
  int mip = 0;
  int slices = 1;             ///< Of a view that is cleared.
  bool multisampled = false;  ///< A shader views even a single sample as a Texture2DMS.

  Surface at(int other_slice, int other_mip = 0) const {
    return {texture, format, aspect, other_slice, other_mip};
  }
  unsigned subresource() const { return slice * texture->desc().mips + mip; }
  int width() const;
  int height() const;
  /// The DXGI_FORMAT through which a shader loads it.
  std::uint32_t load_format() const;
};

}  // namespace msaaref::agent
