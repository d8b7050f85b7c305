#include "conformance/agents/d3d11/recorder/recorder.hpp"
#include "conformance/agents/recorder/dxgi.hpp"

namespace msaaref::agent {

SPELL_ENUM(DXGI_SWAP_EFFECT, DXGI_SWAP_EFFECT_DISCARD, DXGI_SWAP_EFFECT_SEQUENTIAL,
           DXGI_SWAP_EFFECT_FLIP_SEQUENTIAL, DXGI_SWAP_EFFECT_FLIP_DISCARD)

void record_swap_chains() {
  INTERFACE_NAMED(IDXGIDevice, "dxgi_device");
  INTERFACE_NAMED(IDXGIAdapter, "adapter");
  INTERFACE_NAMED(IDXGIFactory, "factory");
  INTERFACE_NAMED(IDXGISwapChain, "swap_chain");
  PLAIN(IDXGIDevice, GetAdapter);
  ON(IDXGIAdapter, GetParent,
     [](const Call& call, const GUID& id, void** parent) { call({create(id, parent)}); });
  ON(IDXGIFactory, CreateSwapChain,
     [](const Call& call, IUnknown* device, DXGI_SWAP_CHAIN_DESC* desc, auto chain) {
       const DXGI_SWAP_CHAIN_DESC& value = *desc;
       const DXGI_MODE_DESC& mode = value.BufferDesc;
       const Members members{{"BufferDesc", structure("", {{"Width", mode.Width},
                                                           {"Height", mode.Height},
                                                           {"Format", mode.Format}})},
                             MEMBER(SampleDesc),
                             MEMBER_AS(BufferUsage, NAMES(DXGI_USAGE_RENDER_TARGET_OUTPUT).flags),
                             MEMBER(BufferCount),
                             MEMBER_AS(OutputWindow, spell_window),
                             MEMBER_AS(Windowed, truth),
                             MEMBER(SwapEffect)};
       const std::string name =
           transcript().constant("DXGI_SWAP_CHAIN_DESC", "asked", structure("", members) + ";");
       call({device, "&" + name, chain});
     });
  ON(IDXGISwapChain, GetDesc, [](const Call& call, DXGI_SWAP_CHAIN_DESC* desc) {
    const std::string name = output("DXGI_SWAP_CHAIN_DESC", "got");
    call({"&" + name});
    note_samples(name, desc->SampleDesc);
  });
}

}  // namespace msaaref::agent
