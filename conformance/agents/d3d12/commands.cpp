#include "conformance/agents/d3d12/commands.hpp"

#include <cstring>
#include <stdexcept>

namespace msaaref::agent {

Commands::Commands(const ComPtr<ID3D12Device>& device) : device_(device) {
  constexpr D3D12_COMMAND_LIST_TYPE kDirect = D3D12_COMMAND_LIST_TYPE_DIRECT;
  const D3D12_COMMAND_QUEUE_DESC queue{.Type = kDirect};
  check(device->CreateCommandQueue(&queue, IID_PPV_ARGS(&queue_)), "CreateCommandQueue");
  check(device->CreateCommandAllocator(kDirect, IID_PPV_ARGS(&allocator_)),
        "CreateCommandAllocator");
  check(device->CreateCommandList(0, kDirect, allocator_.Get(), nullptr, IID_PPV_ARGS(&list_)),
        "CreateCommandList");
  check(device->CreateFence(0, D3D12_FENCE_FLAG_NONE, IID_PPV_ARGS(&fence_)), "CreateFence");
}

ID3D12GraphicsCommandList* Commands::operator->() {
  if (!open_) {
    require_intact();
    check(allocator_->Reset(), "ID3D12CommandAllocator::Reset");
    check(list_->Reset(allocator_.Get(), nullptr), "ID3D12GraphicsCommandList::Reset");
    open_ = true;
  }
  return list_.Get();
}

void Commands::make_room(UINT descriptors) {
  if (used_ + descriptors > kDescriptors) finish();
}

Commands::Descriptor Commands::next_descriptor() {
  constexpr D3D12_DESCRIPTOR_HEAP_TYPE kType = D3D12_DESCRIPTOR_HEAP_TYPE_CBV_SRV_UAV;
  if (!heap_) {
    const D3D12_DESCRIPTOR_HEAP_DESC desc{kType, kDescriptors,
                                          D3D12_DESCRIPTOR_HEAP_FLAG_SHADER_VISIBLE};
    check(device_->CreateDescriptorHeap(&desc, IID_PPV_ARGS(&heap_)), "CreateDescriptorHeap");
  }
  if (used_ == 0) (*this)->SetDescriptorHeaps(1, heap_.GetAddressOf());
  const UINT offset = used_++ * device_->GetDescriptorHandleIncrementSize(kType);
  return {{heap_->GetCPUDescriptorHandleForHeapStart().ptr + offset},
          {heap_->GetGPUDescriptorHandleForHeapStart().ptr + offset}};
}

void Commands::finish() {
  require_intact();
  if (!open_) return;
  open_ = false;
  intact_ = false;
  check(list_->Close(), "ID3D12GraphicsCommandList::Close");
  ID3D12CommandList* list = list_.Get();
  queue_->ExecuteCommandLists(1, &list);
  check(queue_->Signal(fence_.Get(), ++submitted_), "Signal");
  // Without an event, the call itself waits.
  check(fence_->SetEventOnCompletion(submitted_, nullptr), "SetEventOnCompletion");
  check(device_->GetDeviceRemovedReason(), "GetDeviceRemovedReason");
  intact_ = true;
  kept_.clear();
  used_ = 0;
}

void Commands::require_intact() const {
  if (!intact_) throw std::runtime_error("an earlier command list could not be run");
}

ComPtr<ID3D12Resource> create_buffer(ID3D12Device& device, D3D12_HEAP_TYPE heap, UINT64 size) {
  const D3D12_HEAP_PROPERTIES properties{.Type = heap};
  const D3D12_RESOURCE_DESC desc{.Dimension = D3D12_RESOURCE_DIMENSION_BUFFER,
                                 .Width = size,
                                 .Height = 1,
                                 .DepthOrArraySize = 1,
                                 .MipLevels = 1,
                                 .SampleDesc = {1, 0},
                                 .Layout = D3D12_TEXTURE_LAYOUT_ROW_MAJOR};
  const D3D12_RESOURCE_STATES state = heap == D3D12_HEAP_TYPE_UPLOAD
                                          ? D3D12_RESOURCE_STATE_GENERIC_READ
                                          : D3D12_RESOURCE_STATE_COPY_DEST;
  ComPtr<ID3D12Resource> buffer;
  check(device.CreateCommittedResource(&properties, D3D12_HEAP_FLAG_NONE, &desc, state, nullptr,
                                       IID_PPV_ARGS(&buffer)),
        "CreateCommittedResource of a buffer");
  return buffer;
}

ComPtr<ID3D12Resource> filled_buffer(ID3D12Device& device, std::span<const std::byte> contents) {
  ComPtr<ID3D12Resource> buffer = create_buffer(device, D3D12_HEAP_TYPE_UPLOAD, contents.size());
  void* mapped = nullptr;
  check(buffer->Map(0, nullptr, &mapped), "Map");
  std::memcpy(mapped, contents.data(), contents.size());
  buffer->Unmap(0, nullptr);
  return buffer;
}

}  // namespace msaaref::agent
