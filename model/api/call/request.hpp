// The calls that agents make, with their arguments read. docs/api-vectors.md lists them.
#pragma once

#include <cstdint>
#include <optional>
#include <variant>

#include "model/api/call/call.hpp"
#include "model/api/call/names.hpp"
#include "model/api/call/samples.hpp"
#include "msaaref/scene.hpp"

namespace msaaref::api {

// Flags and enumerators have Direct3D's values.
inline constexpr std::uint32_t kBindShaderResource = 0x8;
inline constexpr std::uint32_t kBindRenderTarget = 0x20;
inline constexpr std::uint32_t kBindDepthStencil = 0x40;
inline constexpr std::uint32_t kBindUnorderedAccess = 0x80;
inline constexpr std::uint32_t kUsageDefault = 0;
inline constexpr std::uint32_t kUsageStaging = 3;
inline constexpr std::uint32_t kFirstFlipEffect = 3;
inline constexpr std::uint32_t kSwapDiscard9 = 1;
inline constexpr std::uint32_t kStateMultisampleAntialias = 161;
inline constexpr std::uint32_t kStateMultisampleMask = 162;

/// The width and height of the textures and surfaces that calls make.
inline constexpr int kCallExtent = 16;

struct GetFeatureLevel {};

struct CheckLevels {
  std::uint32_t format = 0;
  std::uint32_t count = 1;
  bool null_output = false;
};

struct CheckFormat {
  std::uint32_t format = 0;
};

struct CreateTexture {
  std::uint32_t format = 0;
  SampleRequest samples;
  std::uint32_t bind = 0;
  std::uint32_t usage = kUsageDefault;
  std::uint32_t cpu_access = 0;
  std::uint32_t mip_levels = 1;
  std::uint32_t array_size = 1;
  bool initial_data = false;
};

struct CreateSwapChain {
  std::uint32_t format = 0;
  SampleRequest samples;
  std::uint32_t swap_effect = 0;
};

/// A pipeline of Direct3D 12 with one output. A depth buffer has its test on.
struct CreatePipeline {
  Format format = Format::UNKNOWN;
  SampleRequest samples;
  std::uint32_t forced_sample_count = 0;
  bool sample_frequency = false;
  bool antialiased_lines = false;
};

/// Binds a render target together with a depth buffer or a second render target.
struct SetTargets {
  SampleRequest samples;
  SampleRequest other_samples;
  bool other_is_depth = true;
};

/// Moves texels from one texture of 8-bit RGBA or BGRA to another.
struct Transfer {
  enum class Kind : std::uint8_t { Resolve, CopyResource, CopyRegion, Update };

  Kind kind = Kind::Resolve;
  Format source_format = Format::UNKNOWN;
  Format dest_format = Format::UNKNOWN;
  Format format = Format::UNKNOWN;  ///< The resolve's.
  SampleRequest source_samples;
  SampleRequest dest_samples;
  std::uint32_t dest_usage = kUsageDefault;
  int dest_extent = kCallExtent;
  bool box = false;  ///< Only the top left quarter.
};

struct CheckType9 {
  std::uint32_t format = 0;
  std::uint32_t type = kTypeNone;
  bool windowed = true;
};

struct Create9 {
  enum class Kind : std::uint8_t { RenderTarget, DepthStencil, Device, Reset, SwapChain };

  Kind kind = Kind::RenderTarget;
  std::uint32_t format = 0;
  SampleRequest samples;
  std::uint32_t swap_effect = kSwapDiscard9;
  bool lockable = false;  ///< Asks for a lockable surface, and then tries to lock it.
};

struct GetTargetData9 {
  SampleRequest samples;
};

/// Clears a whole target, or draws over it, under D3DRS_MULTISAMPLEMASK.
struct Fill9 {
  SampleRequest samples;
  SampleMask mask = 0;
  bool draw = false;
};

struct GetRenderState9 {
  std::uint32_t state = 0;
};

/// Resolves a rectangle into one of the same size.
struct StretchRect9 {
  SampleRequest samples;
  Rect source;
  Rect dest;

  bool mirrors() const {
    return source.left > source.right || source.top > source.bottom || dest.left > dest.right ||
           dest.top > dest.bottom;
  }
  bool scales() const {
    return source.right - source.left != dest.right - dest.left ||
           source.bottom - source.top != dest.bottom - dest.top;
  }
};

struct DeviceRequest {
  bool d3d10_1 = false;               ///< An ID3D10Device1 in place of an ID3D11Device.
  std::optional<FeatureLevel> level;  ///< Without it, the agent's own, or the highest below that.
  bool d3d12 = false;                 ///< An ID3D12Device.
};

struct Request {
  Api api = Api::D3D11;
  DeviceRequest device;
  std::variant<GetFeatureLevel, CheckLevels, CheckFormat, CreateTexture, CreateSwapChain,
               SetTargets, Transfer, CheckType9, Create9, GetTargetData9, Fill9, GetRenderState9,
               StretchRect9, CreatePipeline>
      function;
};

/// Throws std::invalid_argument for an unknown function, an unknown argument or a bad value.
Request parse_request(const ApiCall& call);

inline constexpr std::string_view kScaledStretch = "scaled_stretch";

/// The extension of the agent protocol that the call needs, if any. An unknown function needs none,
/// because it may be one that only the agent knows.
std::string_view extension_of(const ApiCall& call);

}  // namespace msaaref::api
