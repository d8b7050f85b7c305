#include "conformance/agents/d3d11/recorder/recorder.hpp"

#include <cstring>

#include "conformance/agents/d3d11/gpu.hpp"
#include "conformance/agents/d3d11/recorder/descriptions.hpp"
#include "model/api/call/request.hpp"

namespace msaaref::agent {
namespace {

bool is_warp = false;

// The largest texel.
constexpr UINT kTexelBytes = 16;

Text color(const float* channels) {
  return list("float", channels, 4);
}

// What both versions of the device have.
template <typename Device, typename Texture, typename Desc>
void record_queries() {
  ON(Device, GetFeatureLevel, [](const Call& call) {
    const std::string level = "int(" + call.text({}) + ")";
    transcript().note(
        "feature_level",
        "std::to_string(" + level + " >> 12) + \"_\" + std::to_string(" + level + " >> 8 & 15)");
    return call.self.recalled<decltype(std::declval<Device>().GetFeatureLevel())>();
  });
  ON(Device, CheckMultisampleQualityLevels,
     [](const Call& call, DXGI_FORMAT format, UINT count, UINT* levels) {
       return guess_levels(count, "UINT", levels, [&](const Text& output) {
         return call.text({format, count, output});
       });
     });
  ON(Device, CheckFormatSupport, [](const Call& call, DXGI_FORMAT format, UINT* flags) {
    const std::string name = output("UINT", "support");
    call({format, "&" + name});
    note_format_support(name);
    *flags = ~0U;
  });
  constexpr bool kIs11 = std::is_same_v<Device, ID3D11Device>;
  // Only API vectors give a texture data, and it is all zero.
  ON(Device, CreateTexture2D, [](const Call& call, const Desc* desc, auto data, Texture** texture) {
    Text initial = nullptr;
    if (data != nullptr) {
      initial = std::string(kIs11 ? "std::vector<D3D11" : "std::vector<D3D10") +
                "_SUBRESOURCE_DATA>(" + Text(5 * desc->ArraySize).code + ", {std::vector<BYTE>(" +
                Text(data->SysMemPitch * desc->Height).code + ").data(), " +
                Text(data->SysMemPitch).code + "}).data()";
    }
    call({desc, initial, texture});
    stand_in(*texture).remember(*desc);
    if (desc->BindFlags == 0) rename(*texture, "staging");
  });
  ON(Texture, GetDesc, [](const Call& call, Desc* desc) {
    const std::string name = output(kIs11 ? "D3D11_TEXTURE2D_DESC" : "D3D10_TEXTURE2D_DESC", "got");
    call({"&" + name});
    note_samples(name, desc->SampleDesc);
  });
}

void record_device() {
  record_queries<ID3D11Device, ID3D11Texture2D, D3D11_TEXTURE2D_DESC>();
  SILENT(ID3D11Device, GetDeviceRemovedReason);
  ON(ID3D11Device, CheckFeatureSupport,
     [](const Call&, D3D11_FEATURE, void* data, UINT size) { std::memset(data, 1, size); });
  PLAIN(ID3D11Device, GetImmediateContext);
  // A view of all of a texture, in its own format, needs no description.
  const auto create_view = [](const Call& call, ID3D11Resource* texture, auto desc, auto view) {
    const auto& whole = stand_in(texture).recalled<D3D11_TEXTURE2D_DESC>();
    const bool as_multisampled = Text(*desc).code.find("TEXTURE2DMS") != std::string::npos;
    const bool plain = desc->Format == whole.Format && whole.ArraySize == 1 &&
                       as_multisampled == (whole.SampleDesc.Count > 1);
    call({texture, plain ? nullptr : desc, view});
  };
  ON(ID3D11Device, CreateRenderTargetView, create_view);
  ON(ID3D11Device, CreateDepthStencilView, create_view);
  ON(ID3D11Device, CreateShaderResourceView, create_view);
  // The default state needs no object.
  const auto create_state = [](const Call& call, auto desc, auto state) {
    const Text description = desc;
    call({description, state});
    if (description.code.empty()) stand_in(*state).name = "nullptr";
  };
  ON(ID3D11Device, CreateRasterizerState, create_state);
  PLAIN(ID3D11Device1, CreateRasterizerState1);
  ON(ID3D11Device, CreateDepthStencilState, create_state);
  ON(ID3D11Device, CreateBlendState, create_state);
  PLAIN(ID3D11Device, CreateSamplerState);
  PLAIN(ID3D11Device, CreateQuery);
  ON(ID3D11Device, CreateUnorderedAccessView, [](const Call& call, auto resource, auto, auto view) {
    call({resource, nullptr, view});
  });
  const auto create_shader = [](const Call& call, const void* code, SIZE_T, auto, auto shader) {
    call({bytecode(code), nullptr, shader});
  };
  ON(ID3D11Device, CreateVertexShader, create_shader);
  ON(ID3D11Device, CreatePixelShader, create_shader);
  ON(ID3D11Device, CreateInputLayout,
     [](const Call& call, auto elements, UINT count, const void* code, SIZE_T, auto layout) {
       call({list("D3D11_INPUT_ELEMENT_DESC", elements, count), count, bytecode(code), layout});
     });
  ON(ID3D11Device, CreateBuffer,
     [](const Call& call, const D3D11_BUFFER_DESC* desc, const D3D11_SUBRESOURCE_DATA* data,
        auto buffer) {
       const bool vertices = desc->BindFlags == D3D11_BIND_VERTEX_BUFFER;
       const std::string contents =
           vertices ? transcript().vertices({static_cast<const Vertex*>(data->pSysMem),
                                             desc->ByteWidth / sizeof(Vertex)})
                    : transcript().words(data->pSysMem, desc->ByteWidth);
       call({desc, "ptr(D3D11_SUBRESOURCE_DATA{" + contents + "})", buffer});
       rename(*buffer, vertices ? "vertex_buffer" : "constants");
     });
}

void record_bindings() {
  using Context = ID3D11DeviceContext;
  const auto set = [](const Call& call, auto value) { call.set({value}); };
  ON(Context, IASetInputLayout, set);
  ON(Context, IASetPrimitiveTopology, set);
  ON(Context, RSSetState, [](const Call& call, auto state) { call.set({state}, "nullptr"); });
  ON(Context, OMSetDepthStencilState, [](const Call& call, auto state, UINT reference) {
    call.set({state, reference}, "nullptr, 0");
  });
  const auto set_shader = [](const Call& call, auto shader, auto, UINT) {
    call.set({shader, nullptr, 0});
  };
  ON(Context, VSSetShader, set_shader);
  ON(Context, PSSetShader, set_shader);
  const auto set_slots = [](const Call& call, UINT first, UINT count, auto objects) {
    // The slots after these have always been empty.
    UINT& used = transcript().slots_used[call.method];
    for (UINT i = used; i < count; ++i) used = objects[i] != nullptr ? i + 1 : used;
    if (used != 0) call.set({first, used, list(objects, used)});
  };
  ON(Context, PSSetConstantBuffers, set_slots);
  ON(Context, PSSetShaderResources, set_slots);
  ON(Context, PSSetSamplers, set_slots);
  ON(Context, IASetVertexBuffers,
     [](const Call& call, UINT first, UINT count, auto buffers, const UINT* strides,
        const UINT* offsets) {
       call.set({first, count, list(buffers, count), list("UINT", strides, count),
                 list("UINT", offsets, count)});
     });
  ON(Context, RSSetViewports, [](const Call& call, UINT count, auto viewport) {
    call.set({count, viewport});
  });
  ON(Context, RSSetScissorRects, [](const Call& call, UINT count, auto rect) {
    call.set({count, rect}, "1, ptr(RECT{0, 0, 0, 0})");
  });
  ON(Context, OMSetBlendState, [](const Call& call, auto state, const float* factor, UINT mask) {
    call.set({state,
              color(factor).code == color(Float4{1, 1, 1, 1}.data()).code ? nullptr : color(factor),
              mask},
             "nullptr, nullptr, 0xffffffff");
  });
  ON(Context, OMSetRenderTargets, [](const Call& call, UINT count, auto views, auto depth) {
    call.set({count, list(views, count), depth});
  });
  ON(Context, OMSetRenderTargetsAndUnorderedAccessViews,
     [](const Call& call, UINT count, auto views, auto depth, UINT first, UINT others,
        auto unordered, auto) {
       call({count, list(views, count), depth, first, others, list(unordered, others), nullptr});
     });
  ON(Context, OMGetRenderTargets, [](const Call& call, UINT count, auto, auto) {
    const std::string views = transcript().constant("ID3D11RenderTargetView*", "bound", "[2]{};");
    const std::string depth = output("ID3D11DepthStencilView", "bound_depth", "*");
    call({count, views, "&" + depth});
    const std::string second = "(" + views + "[1] || " + depth + ") ? ";
    transcript().note("bound", views + "[0] ? " + second + "\"both\" : \"first\" : " + second +
                                   "\"second\" : \"neither\"");
  });
}

void record_work() {
  using Context = ID3D11DeviceContext;
  SILENT(Context, ClearState);
  PLAIN(Context, Draw);
  PLAIN(Context, Begin);
  PLAIN(Context, End);
  PLAIN(Context, CopyResource);
  PLAIN(Context, CopySubresourceRegion);
  PLAIN(Context, ResolveSubresource);
  PLAIN(Context, GenerateMips);
  PLAIN(Context, Unmap);
  ON(Context, ClearRenderTargetView, [](const Call& call, auto view, const float* channels) {
    call({view, color(channels)});
  });
  ON(Context, ClearDepthStencilView,
     [](const Call& call, auto view, UINT flags, float depth, UINT8 stencil) {
       call({view, NAMES(D3D11_CLEAR_DEPTH, D3D11_CLEAR_STENCIL).flags(flags), depth, stencil});
     });
  ON(ID3D11DeviceContext1, ClearView,
     [](const Call& call, auto view, const float* channels, auto rects, UINT count) {
       call({view, color(channels), list("RECT", rects, count), count});
     });
  ON(Context, UpdateSubresource,
     [](const Call& call, auto texture, UINT subresource, auto box, const void* data, UINT pitch,
        UINT) {
       const auto& desc = stand_in(texture).template recalled<D3D11_TEXTURE2D_DESC>();
       const UINT rows =
           std::max(desc.Height >> subresource % desc.MipLevels, 1U) * desc.SampleDesc.Count;
       call({texture, subresource, box, transcript().words(data, std::size_t{pitch} * rows), pitch,
             0});
     });
  ON(Context, Map,
     [](const Call& call, auto texture, UINT subresource, D3D11_MAP kind, UINT flags,
        D3D11_MAPPED_SUBRESOURCE* mapped) {
       const auto& desc = stand_in(texture).template recalled<D3D11_TEXTURE2D_DESC>();
       const std::string name = transcript().constant("D3D11_MAPPED_SUBRESOURCE", "mapped", ";");
       call({texture, subresource, kind, flags, "&" + name});
       mapped->RowPitch = desc.Width * kTexelBytes;
       mapped->pData = transcript().map(std::size_t{mapped->RowPitch} * desc.Height,
                                        name + ".pData", name + ".RowPitch");
       if (desc.Format == DXGI_FORMAT_R32G32B32A32_UINT)
         return;  // Samples that a shader has loaded.
       transcript().note(
           "effect",
           "effect(" + joined({name + ".pData", name + ".RowPitch", 0, desc.Width}) + ")");
     });
  ON(Context, GetData, [](const Call& call, auto query, void* result, UINT, UINT) {
    const std::string name = transcript().variable("UINT64", "passed");
    transcript().say("while (" + call.text({query, "&" + name, "sizeof(UINT64)", 0}) +
                     " == S_FALSE) continue;");
    *static_cast<UINT64*>(result) = transcript().symbol(name);
  });
}

}  // namespace

std::string keep_rows(std::size_t row_bytes, int rows) {
  const Transcript::Mapping& mapping = transcript().mappings.back();
  std::string name = transcript().name("samples");
  transcript().say("const auto " + name + " = copy_rows(" +
                   joined({mapping.data, mapping.pitch, row_bytes, rows}) + ");");
  return name;
}

void note_garbled_unless_equal(const std::string& drawn, const std::string& copied) {
  transcript().say(R"(if (observed["effect"] == "written" && )" + drawn + " != " + copied +
                   R"() observed["effect"] = "garbled";)");
}

ComPtr<ID3D11Device> record_device11(FeatureLevel level) {
  const auto wanted = static_cast<D3D_FEATURE_LEVEL>(level);
  const std::array levels{wanted, D3D_FEATURE_LEVEL_11_0};
  const int count = level == kLevel11_1 && !transcript().names_level ? 2 : 1;
  ComPtr<ID3D11Device> device;
  say_function("D3D11CreateDevice",
               {nullptr, is_warp ? "D3D_DRIVER_TYPE_WARP" : "D3D_DRIVER_TYPE_HARDWARE", nullptr, 0,
                list("D3D_FEATURE_LEVEL", levels.data(), count), count, "D3D11_SDK_VERSION",
                &device, nullptr, nullptr});
  stand_in(device.Get()).remember(wanted);
  return device;
}

ComPtr<ID3D10Device1> record_device10(FeatureLevel level) {
  ComPtr<ID3D10Device1> device;
  say_function("create_d3d10_1", {"D3D10_FEATURE_LEVEL_" + level_name(level), &device});
  stand_in(device.Get()).remember(static_cast<D3D10_FEATURE_LEVEL1>(level));
  return device;
}

std::unique_ptr<Gpu> record_gpu11(const Gpu* like) {
  INTERFACE_NAMED(ID3D10Device1, "device");
  INTERFACE_NAMED(ID3D10Texture2D, "texture");
  INTERFACE_NAMED(ID3D11Device, "device");
  INTERFACE_NAMED(ID3D11Device1, "device1");
  INTERFACE_NAMED(ID3D11DeviceContext, "context");
  INTERFACE_NAMED(ID3D11DeviceContext1, "context1");
  INTERFACE_NAMED(ID3D11Texture2D, "texture");
  INTERFACE_NAMED(ID3D11Buffer, "buffer");
  INTERFACE_NAMED(ID3D11RenderTargetView, "target_view");
  INTERFACE_NAMED(ID3D11DepthStencilView, "depth_view");
  INTERFACE_NAMED(ID3D11ShaderResourceView, "shader_view");
  INTERFACE_NAMED(ID3D11UnorderedAccessView, "unordered_view");
  INTERFACE_NAMED(ID3D11VertexShader, "vertex_shader");
  INTERFACE_NAMED(ID3D11PixelShader, "pixel_shader");
  INTERFACE_NAMED(ID3D11InputLayout, "layout");
  INTERFACE_NAMED(ID3D11RasterizerState, "rasterizer");
  INTERFACE_NAMED(ID3D11RasterizerState1, "rasterizer");
  INTERFACE_NAMED(ID3D11DepthStencilState, "tests");
  INTERFACE_NAMED(ID3D11BlendState, "blend");
  INTERFACE_NAMED(ID3D11SamplerState, "sampler");
  INTERFACE_NAMED(ID3D11Query, "query");
  record_swap_chains();
  record_queries<ID3D10Device1, ID3D10Texture2D, D3D10_TEXTURE2D_DESC>();
  record_device();
  record_bindings();
  record_work();
  is_warp = like != nullptr && like->info.details.at("stack") == "warp";
  return std::make_unique<Gpu11>(record_device11(like != nullptr ? like->level : kLevel11_1));
}

}  // namespace msaaref::agent
