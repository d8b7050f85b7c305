// One command list, its queue, and all that must live until the device has run it.
#pragma once

#include <d3d12.h>
#include <d3d12sdklayers.h>

#include <map>
#include <span>

#include "conformance/agents/platform/com.hpp"

namespace msaaref::agent {

class Commands {
 public:
  explicit Commands(const ComPtr<ID3D12Device>& device);

  /// The list, which is open.
  ID3D12GraphicsCommandList* operator->();
  ID3D12CommandQueue& queue() const { return *queue_.Get(); }

  /// Holds the object until what has been recorded has run.
  template <typename Object>
  Object* keep(Object* object) {
    kept_.try_emplace(object, object);
    return object;
  }

  struct Descriptor {
    D3D12_CPU_DESCRIPTOR_HANDLE cpu;
    D3D12_GPU_DESCRIPTOR_HANDLE gpu;
  };
  /// Runs what has been recorded, unless so many descriptors are free. Comes first in a draw.
  void make_room(UINT descriptors);
  /// The next of the heap that shaders see. None is written again before its draw has run.
  Descriptor next_descriptor();

  /// Runs what has been recorded, and waits for it.
  void finish();
  /// Throws if a list could not be run, since its barriers then never happened.
  void require_intact() const;

 private:
  static constexpr UINT kDescriptors = 4096;

  ComPtr<ID3D12Device> device_;
  ComPtr<ID3D12CommandQueue> queue_;
  ComPtr<ID3D12CommandAllocator> allocator_;
  ComPtr<ID3D12GraphicsCommandList> list_;
  ComPtr<ID3D12Fence> fence_;
  ComPtr<ID3D12DescriptorHeap> heap_;
  std::map<IUnknown*, ComPtr<IUnknown>> kept_;
  UINT64 submitted_ = 0;
  UINT used_ = 0;
  bool open_ = true;
  bool intact_ = true;
};

/// For the CPU to write or to read. It stays in the one state that its heap allows.
ComPtr<ID3D12Resource> create_buffer(ID3D12Device& device, D3D12_HEAP_TYPE heap, UINT64 size);
ComPtr<ID3D12Resource> filled_buffer(ID3D12Device& device, std::span<const std::byte> contents);

}  // namespace msaaref::agent
