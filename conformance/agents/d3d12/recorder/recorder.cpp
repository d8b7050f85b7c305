#include "conformance/agents/d3d12/recorder/recorder.hpp"

#include <cstring>

#include "conformance/agents/d3d12/gpu.hpp"
#include "conformance/agents/d3d12/recorder/descriptions.hpp"

namespace msaaref::agent {
namespace {

using Device = ID3D12Device;
using List = ID3D12GraphicsCommandList;

struct Resource {
  D3D12_RESOURCE_DESC desc;
  D3D12_HEAP_TYPE heap;
  std::byte* memory;  // Of a buffer that the CPU fills.
  bool holds_query;
};

Resource& resource_of(const void* object) {
  return stand_in(object).recalled<Resource>();
}

// What an upload buffer holds shows only in its use, so it is filled just before that.
void fill(const void* buffer, const std::string& contents) {
  transcript().say(
      "fill(" + joined({stand_in(buffer).name, contents, resource_of(buffer).desc.Width}) + ");");
}

void check_feature(const Call& call, D3D12_FEATURE feature, void* data, UINT /*size*/) {
  if (feature == D3D12_FEATURE_FORMAT_SUPPORT) {
    auto& support = *static_cast<D3D12_FEATURE_DATA_FORMAT_SUPPORT*>(data);
    const std::string name = output("D3D12_FEATURE_DATA_FORMAT_SUPPORT", "support",
                                    "{" + Text(support.Format).code + "}");
    call({"D3D12_FEATURE_FORMAT_SUPPORT", "&" + name, "sizeof " + name});
    note_format_support(name + ".Support1");
    support.Support1 = static_cast<D3D12_FORMAT_SUPPORT1>(0x7fffffff);
    return;
  }
  auto& levels = *static_cast<D3D12_FEATURE_DATA_MULTISAMPLE_QUALITY_LEVELS*>(data);
  guess_levels(levels.SampleCount, "UINT", &levels.NumQualityLevels, [&](const Text& into) {
    return "check_levels(" + joined({call.self.name, levels.Format, levels.SampleCount, into}) +
           ")";
  });
}

void record_device() {
  SILENT(Device, GetDeviceRemovedReason);
  ON(Device, CheckFeatureSupport,
     [](const Call& call, auto... arguments) { check_feature(call, arguments...); });
  ON(Device, GetDescriptorHandleIncrementSize, [](const Call&, auto) { return 1U; });
  const auto create_from = [](const Call& call, auto from, const GUID& id, void** object) {
    call({from, create(id, object)});
  };
  ON(Device, CreateCommandQueue, create_from);
  ON(Device, CreateCommandAllocator, create_from);
  ON(Device, CreateQueryHeap, create_from);
  ON(Device, CreateGraphicsPipelineState, create_from);
  ON(Device, CreateDescriptorHeap, [](const Call& call, auto desc, const GUID& id, void** heap) {
    call({desc, create(id, heap)});
    rename(static_cast<IUnknown*>(*heap),
           std::array{"shader_views", "samplers", "target_view", "depth_view"}.at(desc->Type));
  });
  ON(Device, CreateCommandList,
     [](const Call& call, UINT node, auto type, auto allocator, auto state, const GUID& id,
        void** object) {
       call({node, type, allocator, state, create(id, object)});
     });
  ON(Device, CreateFence,
     [](const Call& call, UINT64 value, auto flags, const GUID& id, void** fence) {
       call({value, flags, create(id, fence)});
     });
  ON(Device, CreateCommittedResource,
     [](const Call& call, auto heap, auto flags, auto desc, auto state, auto, const GUID& id,
        void** object) {
       call({heap, flags, desc, state, nullptr, create(id, object)});
       stand_in(*object).remember(Resource{*desc, heap->Type});
       if (heap->Type != D3D12_HEAP_TYPE_DEFAULT)
         rename(static_cast<IUnknown*>(*object),
                heap->Type == D3D12_HEAP_TYPE_UPLOAD ? "upload" : "readback");
     });
  PLAIN(Device, CreateRenderTargetView);
  PLAIN(Device, CreateDepthStencilView);
  PLAIN(Device, CreateShaderResourceView);
  ON(Device, CreateUnorderedAccessView,
     [](const Call& call, auto texture, auto, auto, auto handle) {
       call({texture, nullptr, nullptr, handle});
     });
}

// A method that returns a structure has a second form, which is the virtual one.
template <typename Owner, typename Value>
using Getter = Value* (STDMETHODCALLTYPE Owner::*)(Value*);

void record_objects() {
  using Heap = ID3D12DescriptorHeap;
  const auto heap_start = [](const Call& call, auto* handle) {
    handle->ptr = std::bit_cast<UINT64>(&call.self) << kIndexBits;
    return handle;
  };
  detail::install<__LINE__>(
      interface_of<Heap>,
      Getter<Heap, D3D12_CPU_DESCRIPTOR_HANDLE>{&Heap::GetCPUDescriptorHandleForHeapStart}, "",
      heap_start);
  detail::install<__LINE__>(
      interface_of<Heap>,
      Getter<Heap, D3D12_GPU_DESCRIPTOR_HANDLE>{&Heap::GetGPUDescriptorHandleForHeapStart}, "",
      heap_start);
  detail::install<__LINE__>(interface_of<ID3D12Resource>,
                            Getter<ID3D12Resource, D3D12_RESOURCE_DESC>{&ID3D12Resource::GetDesc},
                            "GetDesc", [](const Call& call, D3D12_RESOURCE_DESC* desc) {
                              *desc = resource_of(&call.self).desc;
                              note_samples(call.text({}), desc->SampleDesc);
                              return desc;
                            });
  ON(ID3D12Resource, GetGPUVirtualAddress, [](const Call& call) {
    const Resource& buffer = resource_of(&call.self);
    fill(&call.self, transcript().vertices({reinterpret_cast<const Vertex*>(buffer.memory),
                                            buffer.desc.Width / sizeof(Vertex)}));
    return std::bit_cast<UINT64>(&call.self);
  });
  ON(ID3D12Resource, Map, [](const Call& call, UINT subresource, auto, void** data) {
    Resource& buffer = resource_of(&call.self);
    if (buffer.heap == D3D12_HEAP_TYPE_UPLOAD) {
      *data = buffer.memory = static_cast<std::byte*>(transcript().map(buffer.desc.Width, "", ""));
      return;
    }
    const std::string name = transcript().constant("void*", "mapped", ";");
    call({subresource, nullptr, "&" + name});
    *data = transcript().map(buffer.desc.Width, name, "");
    if (!buffer.holds_query) return;
    const std::string passed = transcript().variable("UINT64", "passed");
    transcript().say(passed + " = *static_cast<UINT64*>(" + name + ");");
    *static_cast<UINT64*>(*data) = transcript().symbol(passed);
  });
  ON(ID3D12Resource, Unmap, [](const Call& call, UINT subresource, auto) {
    if (resource_of(&call.self).heap != D3D12_HEAP_TYPE_UPLOAD)
      call({subresource, "ptr(D3D12_RANGE{})"});
  });
  PLAIN(ID3D12CommandAllocator, Reset);
  PLAIN(ID3D12CommandQueue, Signal);
  ON(ID3D12CommandQueue, ExecuteCommandLists, [](const Call& call, UINT count, auto lists) {
    call({count, list("ID3D12CommandList*", lists, count)});
  });
  ON(ID3D12Fence, SetEventOnCompletion, [](const Call& call, UINT64 value, HANDLE) {
    call({value, nullptr});
  });
}

void record_bindings() {
  // A new list has no state, and a new root signature no parameters.
  ON(List, Reset, [](const Call& call, auto... arguments) {
    call({arguments...});
    transcript().forget_state();
  });
  PLAIN(List, SetGraphicsRootSignature);
  PLAIN(List, SetGraphicsRootDescriptorTable);
  const auto set = [](const Call& call, auto... arguments) { call.set({arguments...}); };
  ON(List, SetPipelineState, set);
  ON(List, IASetPrimitiveTopology, set);
  ON(List, IASetVertexBuffers, set);
  ON(List, RSSetViewports, set);
  ON(List, RSSetScissorRects, set);
  ON(List, OMSetStencilRef, [](const Call& call, UINT reference) { call.set({reference}, "0"); });
  ON(List, OMSetBlendFactor,
     [](const Call& call, const float* factor) { call.set({list("float", factor, 4)}); });
  ON(List, SetDescriptorHeaps, [](const Call& call, UINT count, auto heaps) {
    call({count, list(heaps, count)});
  });
  ON(List, SetGraphicsRoot32BitConstants,
     [](const Call& call, UINT parameter, UINT count, const void* data, UINT first) {
       call({parameter, count, transcript().words(data, 4 * count), first});
     });
  ON(List, OMSetRenderTargets,
     [](const Call& call, UINT count, auto views, BOOL contiguous, auto depth) {
       call.set(
           {count, list("D3D12_CPU_DESCRIPTOR_HANDLE", views, count), truth(contiguous), depth});
     });
}

void record_work() {
  PLAIN(List, Close);
  PLAIN(List, DrawInstanced);
  PLAIN(List, BeginQuery);
  PLAIN(List, EndQuery);
  PLAIN(List, CopyResource);
  PLAIN(List, ResolveSubresource);
  ON(List, ResolveQueryData,
     [](const Call& call, auto heap, auto type, UINT first, UINT count, auto buffer,
        UINT64 offset) {
       call({heap, type, first, count, buffer, offset});
       resource_of(buffer).holds_query = true;
     });
  ON(List, ResourceBarrier, [](const Call& call, UINT, const D3D12_RESOURCE_BARRIER* barrier) {
    if (barrier->Type == D3D12_RESOURCE_BARRIER_TYPE_UAV)
      return call(
          {1, "ptr(D3D12_RESOURCE_BARRIER{.Type = D3D12_RESOURCE_BARRIER_TYPE_UAV, .UAV = {" +
                  Text(barrier->UAV.pResource).code + "}})"});
    const auto& [resource, subresource, before, after] = barrier->Transition;
    Texts arguments{call.self.name, resource, before, after};
    if (subresource != D3D12_RESOURCE_BARRIER_ALL_SUBRESOURCES) arguments.emplace_back(subresource);
    transcript().say("transition(" + joined(arguments) + ");");
  });
  ON(List, ClearRenderTargetView,
     [](const Call& call, auto view, const float* color, UINT count, auto rects) {
       call({view, list("float", color, 4), count, list("RECT", rects, count)});
     });
  ON(List, ClearDepthStencilView,
     [](const Call& call, auto view, D3D12_CLEAR_FLAGS flags, auto... others) {
       call(
           {view, NAMES(D3D12_CLEAR_FLAG_DEPTH, D3D12_CLEAR_FLAG_STENCIL).flags(flags), others...});
     });
  ON(List, CopyTextureRegion,
     [](const Call& call, auto to, UINT x, UINT y, UINT z, const D3D12_TEXTURE_COPY_LOCATION* from,
        auto) {
       const Resource& source = resource_of(from->pResource);
       // A scene only ever fills a texture with one byte.
       if (source.memory != nullptr)
         fill(from->pResource,
              "std::vector<BYTE>(" +
                  joined({source.desc.Width, std::to_integer<int>(*source.memory)}) + ").data()");
       call({to, x, y, z, from, nullptr});
     });
}

}  // namespace

HRESULT record_root_signature(ID3D12Device& device, const D3D12_ROOT_SIGNATURE_DESC& desc,
                              ID3D12RootSignature** signature) {
  say_function(
      "create_root_signature",
      {&device, "{" + joined(Texts(desc.pParameters, desc.pParameters + desc.NumParameters)) + "}",
       signature});
  return S_OK;
}

std::unique_ptr<Gpu> record_gpu12(const Gpu* like) {
  INTERFACE_NAMED(ID3D12Device, "device");
  INTERFACE_NAMED(ID3D12CommandQueue, "queue");
  INTERFACE_NAMED(ID3D12CommandAllocator, "allocator");
  INTERFACE_NAMED(ID3D12GraphicsCommandList, "commands");
  INTERFACE_NAMED(ID3D12Fence, "fence");
  INTERFACE_NAMED(ID3D12Resource, "texture");
  INTERFACE_NAMED(ID3D12DescriptorHeap, "heap");
  INTERFACE_NAMED(ID3D12QueryHeap, "query");
  INTERFACE_NAMED(ID3D12RootSignature, "signature");
  INTERFACE_NAMED(ID3D12PipelineState, "pipeline");
  record_device();
  record_objects();
  record_bindings();
  record_work();
  const bool warp = like != nullptr && like->info.details.at("stack") == "warp";
  ComPtr<ID3D12Device> device;
  say_function("D3D12CreateDevice", {warp ? "warp_adapter()" : "nullptr", D3D_FEATURE_LEVEL_11_0,
                                     create(IID_PPV_ARGS(&device))});
  transcript().note("feature_level", "feature_level(" + stand_in(device.Get()).name + ")");
  return std::make_unique<Gpu12>(device, like != nullptr ? like->level : kLevel11_1);
}

}  // namespace msaaref::agent
