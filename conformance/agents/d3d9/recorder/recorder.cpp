#include "conformance/agents/d3d9/recorder/recorder.hpp"

#include <cstring>

#include "conformance/agents/d3d9/recorder/render_states.hpp"
#include "model/api/call/request.hpp"

namespace msaaref::agent {

SPELL_ENUM(D3DDEVTYPE, D3DDEVTYPE_HAL)
SPELL_ENUM(D3DPOOL, D3DPOOL_DEFAULT, D3DPOOL_MANAGED, D3DPOOL_SYSTEMMEM)
SPELL_ENUM(D3DRESOURCETYPE, D3DRTYPE_SURFACE, D3DRTYPE_TEXTURE)
SPELL_ENUM(D3DSWAPEFFECT, D3DSWAPEFFECT_DISCARD, D3DSWAPEFFECT_FLIP, D3DSWAPEFFECT_COPY)
SPELL_ENUM(D3DBACKBUFFER_TYPE, D3DBACKBUFFER_TYPE_MONO)
SPELL_ENUM(D3DPRIMITIVETYPE, D3DPT_TRIANGLELIST, D3DPT_TRIANGLESTRIP)
SPELL_ENUM(D3DTEXTUREFILTERTYPE, D3DTEXF_NONE, D3DTEXF_POINT, D3DTEXF_LINEAR)
SPELL_ENUM(D3DMULTISAMPLE_TYPE, D3DMULTISAMPLE_NONE, D3DMULTISAMPLE_NONMASKABLE,
           D3DMULTISAMPLE_2_SAMPLES, D3DMULTISAMPLE_4_SAMPLES, D3DMULTISAMPLE_8_SAMPLES,
           D3DMULTISAMPLE_16_SAMPLES)

std::string spell(Cpp /*tag*/, D3DFORMAT format) {
  const std::string name = api::spell(api::d3d9_formats(), format);
  if (format <= D3DFMT_A32B32G32R32F && std::isalpha(name.front()) != 0) return "D3DFMT_" + name;
  return "D3DFORMAT(" + four_letters(format) + ")";
}

std::string spell(Cpp /*tag*/, const D3DRECT& rect) {
  return "D3DRECT{" + joined({rect.x1, rect.y1, rect.x2, rect.y2}) + "}";
}

std::string spell(Cpp /*tag*/, const D3DVIEWPORT9& value) {
  return "D3DVIEWPORT9{" +
         joined({value.X, value.Y, value.Width, value.Height, value.MinZ, value.MaxZ}) + "}";
}

std::string spell(Cpp /*tag*/, const D3DVERTEXELEMENT9& value) {
  if (value.Type == D3DDECLTYPE_UNUSED) return "D3DDECL_END()";
  return "{" +
         joined({value.Stream, value.Offset, NAMES(D3DDECLTYPE_FLOAT4).of(value.Type), value.Method,
                 NAMES(D3DDECLUSAGE_POSITION, D3DDECLUSAGE_TEXCOORD).of(value.Usage),
                 value.UsageIndex}) +
         "}";
}

std::string spell(Cpp /*tag*/, D3DPRESENT_PARAMETERS* parameters) {
  const D3DPRESENT_PARAMETERS& value = *parameters;
  const Members members{MEMBER(BackBufferWidth),
                        MEMBER(BackBufferHeight),
                        MEMBER(BackBufferFormat),
                        MEMBER(BackBufferCount),
                        MEMBER(MultiSampleType),
                        MEMBER(MultiSampleQuality),
                        MEMBER(SwapEffect),
                        MEMBER_AS(hDeviceWindow, spell_window),
                        MEMBER_AS(Windowed, truth),
                        MEMBER_AS(Flags, NAMES(D3DPRESENTFLAG_LOCKABLE_BACKBUFFER).flags)};
  return "&" +
         transcript().constant("D3DPRESENT_PARAMETERS", "parameters", structure("", members) + ";");
}

// Nothing is shared with another device.
std::string spell(Cpp /*tag*/, HANDLE* /*shared*/) {
  return "nullptr";
}

namespace d3d9 {
namespace {

using Device = IDirect3DDevice9;
using Surface = IDirect3DSurface9;

// Of the last surface or swap chain that was asked for.
D3DSURFACE_DESC asked{};

void ask(const D3DPRESENT_PARAMETERS& parameters) {
  asked = {.MultiSampleType = parameters.MultiSampleType,
           .MultiSampleQuality = parameters.MultiSampleQuality};
}

std::string usage(DWORD flags) {
  return NAMES(D3DUSAGE_RENDERTARGET, D3DUSAGE_DEPTHSTENCIL).flags(flags);
}

void record_adapter() {
  ON(IDirect3D9, GetAdapterCount, [](const Call&) { return 1U; });
  ON(IDirect3D9, GetAdapterIdentifier,
     [](const Call& call, UINT, DWORD, D3DADAPTER_IDENTIFIER9* identifier) {
       identifier->VendorId = call.self.recalled<DWORD>();
     });
  ON(IDirect3D9, CheckDeviceFormat,
     [](const Call& call, UINT adapter, D3DDEVTYPE type, D3DFORMAT display, DWORD uses,
        D3DRESOURCETYPE kind, D3DFORMAT format) {
       const std::string statement =
           "CHECK(" + call.text({adapter, type, display, usage(uses), kind, format}) + ");";
       transcript().set(statement, statement);
       transcript().flush();
     });
  PLAIN(IDirect3D9, CheckDeviceFormatConversion);
  ON(IDirect3D9, CheckDeviceMultiSampleType,
     [](const Call& call, UINT adapter, D3DDEVTYPE type, D3DFORMAT format, BOOL windowed,
        D3DMULTISAMPLE_TYPE samples, DWORD* levels) {
       return guess_levels(
           samples, "DWORD", reinterpret_cast<UINT*>(levels), [&](const Text& output) {
             return call.text({adapter, type, format, truth(windowed), samples, output});
           });
     });
  ON(IDirect3D9, CreateDevice,
     [](const Call& call, UINT adapter, D3DDEVTYPE type, HWND window, DWORD flags, auto parameters,
        auto device) {
       call({adapter, type, spell_window(window),
             NAMES(D3DCREATE_HARDWARE_VERTEXPROCESSING, D3DCREATE_FPU_PRESERVE).flags(flags),
             parameters, device});
       if (!transcript().knows("D3DRS_ZENABLE")) assume_render_states(stand_in(*device));
       ask(*parameters);
     });
}

void record_objects() {
  SILENT(Device, TestCooperativeLevel);
  ON(Device, GetDeviceCaps,
     [](const Call&, D3DCAPS9* caps) { std::memset(caps, 0xff, sizeof *caps); });
  const auto take_parameters = [](const Call& call, D3DPRESENT_PARAMETERS* parameters,
                                  auto... chain) {
    call({parameters, chain...});
    ask(*parameters);
  };
  ON(Device, Reset, take_parameters);
  ON(Device, CreateAdditionalSwapChain, take_parameters);
  PLAIN(Device, GetSwapChain);
  PLAIN(IDirect3DSwapChain9, GetBackBuffer);
  PLAIN(IDirect3DTexture9, GetSurfaceLevel);
  const auto create_target = [](const Call& call, UINT width, UINT height, D3DFORMAT format,
                                D3DMULTISAMPLE_TYPE samples, DWORD quality, BOOL flag, auto surface,
                                HANDLE* shared) {
    call({width, height, format, samples, quality, truth(flag), surface, shared});
    rename(*surface, call.method == "CreateRenderTarget" ? "target" : "depth");
    asked = {.MultiSampleType = samples, .MultiSampleQuality = quality};
  };
  ON(Device, CreateRenderTarget, create_target);
  ON(Device, CreateDepthStencilSurface, create_target);
  ON(Device, CreateOffscreenPlainSurface,
     [](const Call& call, UINT width, UINT height, D3DFORMAT format, D3DPOOL pool, auto surface,
        HANDLE* shared) {
       call({width, height, format, pool, surface, shared});
       rename(*surface, "readable");
       stand_in(*surface).remember(D3DSURFACE_DESC{.Width = width, .Height = height});
     });
  ON(Device, CreateTexture,
     [](const Call& call, UINT width, UINT height, UINT levels, DWORD uses, auto... others) {
       call({width, height, levels, usage(uses), others...});
     });
  ON(Device, CreateVertexDeclaration,
     [](const Call& call, const D3DVERTEXELEMENT9* elements, auto declaration) {
       std::size_t count = 1;
       while (elements[count - 1].Type != D3DDECLTYPE_UNUSED) ++count;
       call({list("D3DVERTEXELEMENT9", elements, count), declaration});
     });
  const auto create_shader = [](const Call& call, const DWORD* code, auto shader) {
    call({transcript().shader(code) + ".data()", shader});
  };
  ON(Device, CreateVertexShader, create_shader);
  ON(Device, CreatePixelShader, create_shader);

  ON(Surface, GetDesc, [](const Call& call, D3DSURFACE_DESC*) {
    const std::string name = output("D3DSURFACE_DESC", "got");
    call({"&" + name});
    transcript().note("as_described",
                      "truth(" + name + ".MultiSampleType == " + Text(asked.MultiSampleType).code +
                          " && " + name +
                          ".MultiSampleQuality == " + Text(asked.MultiSampleQuality).code + ")");
  });
  ON(Surface, LockRect, [](const Call& call, D3DLOCKED_RECT* lock, const RECT* rect, DWORD flags) {
    const std::string name = transcript().constant("D3DLOCKED_RECT", "lock", ";");
    call({"&" + name, rect, NAMES(D3DLOCK_READONLY).flags(flags)});
    if (call.self.description.empty()) return;
    const auto& desc = call.self.recalled<D3DSURFACE_DESC>();
    lock->Pitch = static_cast<int>(4 * desc.Width);
    lock->pBits = transcript().map(std::size_t{4} * desc.Width * desc.Height, name + ".pBits",
                                   name + ".Pitch");
    const std::string rows = name + ".pBits, " + name + ".Pitch, ";
    transcript().note("effect",
                      "effect(" + rows + joined({desc.Width - api::kCallExtent, desc.Width}) + ")");
    transcript().note("dest", "trace(" + rows + "false)");
    transcript().note("source", "trace(" + rows + "true)");
  });
  PLAIN(Surface, UnlockRect);
}

void record_work() {
  const auto set = [](const Call& call, auto... arguments) {
    transcript().set(call.method, call.text({arguments...}) + ";");
  };
  ON(Device, SetVertexDeclaration, set);
  ON(Device, SetVertexShader, set);
  ON(Device, SetPixelShader, set);
  ON(Device, SetViewport, set);
  ON(Device, SetScissorRect, set);
  ON(Device, SetTexture, [](const Call& call, DWORD sampler, auto texture) {
    if (!transcript().knows(call.method))
      transcript().assume(call.method, call.text({sampler, nullptr}) + ";");
    transcript().set(call.method, call.text({sampler, texture}) + ";");
  });
  ON(Device, SetRenderState,
     [](const Call& call, auto state, DWORD value) { set_render_state(call, state, value); });
  ON(Device, GetRenderState, [](const Call& call, auto state, DWORD*) {
    const std::string name = output("DWORD", "value", " = 0xdeadbeef");
    call({state, "&" + name});
    transcript().note("value", "std::to_string(" + name + ")");
  });
  // It resets the viewport and the scissor.
  ON(Device, SetRenderTarget, [](const Call& call, auto... arguments) {
    call({arguments...});
    transcript().assume("SetViewport", "");
    transcript().assume("SetScissorRect", "");
  });
  PLAIN(Device, SetDepthStencilSurface);
  PLAIN(Device, GetRenderTargetData);
  PLAIN(Device, ColorFill);
  const auto in_state = [](const Call& call, auto... arguments) {
    transcript().flush();
    call({arguments...});
  };
  ON(Device, StretchRect, in_state);
  ON(Device, BeginScene, in_state);
  PLAIN(Device, EndScene);
  ON(Device, Clear,
     [](const Call& call, DWORD count, const D3DRECT* rects, DWORD flags, D3DCOLOR color,
        float depth, DWORD stencil) {
       transcript().flush();
       call({count, list("D3DRECT", rects, count),
             NAMES(D3DCLEAR_TARGET, D3DCLEAR_ZBUFFER, D3DCLEAR_STENCIL).flags(flags), color, depth,
             stencil});
     });
  ON(Device, DrawPrimitiveUP,
     [](const Call& call, D3DPRIMITIVETYPE type, UINT triangles, const void* vertices, UINT) {
       const std::size_t count = type == D3DPT_TRIANGLELIST ? 3 * triangles : triangles + 2;
       call({type, triangles, transcript().vertices({static_cast<const Vertex*>(vertices), count}),
             "sizeof(Vertex)"});
     });
}

}  // namespace

ComPtr<IDirect3D9> record_direct3d(DWORD vendor_id) {
  INTERFACE_NAMED(IDirect3D9, "direct3d");
  INTERFACE_NAMED(IDirect3DDevice9, "device");
  INTERFACE_NAMED(IDirect3DSwapChain9, "swap_chain");
  INTERFACE_NAMED(IDirect3DSurface9, "surface");
  INTERFACE_NAMED(IDirect3DTexture9, "texture");
  INTERFACE_NAMED(IDirect3DVertexDeclaration9, "declaration");
  INTERFACE_NAMED(IDirect3DVertexShader9, "vertex_shader");
  INTERFACE_NAMED(IDirect3DPixelShader9, "pixel_shader");
  record_adapter();
  record_objects();
  record_work();
  ComPtr<IDirect3D9> direct3d;
  say_function("create_direct3d9", {&direct3d, vendor_id});
  stand_in(direct3d.Get()).remember(vendor_id);
  return direct3d;
}

}  // namespace d3d9
}  // namespace msaaref::agent
