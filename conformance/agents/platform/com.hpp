// COM pointers and result codes, for Windows' headers, DXVK Native's and vkd3d's.
#pragma once

#include <unknwn.h>
#include <windows.h>

#include <memory>
#include <string>
#include <string_view>
#include <utility>

namespace msaaref::agent {

/// What the agents use of Microsoft::WRL::ComPtr, which only Windows has.
template <typename T>
class ComPtr {
 public:
  ComPtr() = default;
  ComPtr(T* object) : object_(object) {
    if (object_ != nullptr) object_->AddRef();
  }
  ComPtr(const ComPtr& other) : ComPtr(other.object_) {}
  ComPtr& operator=(ComPtr other) noexcept {
    std::swap(object_, other.object_);
    return *this;
  }
  ~ComPtr() { Attach(nullptr); }

  explicit operator bool() const { return object_ != nullptr; }
  T* operator->() const { return object_; }
  T* Get() const { return object_; }
  T* const* GetAddressOf() const { return &object_; }

  /// Releases the object, for a call to store another.
  T** operator&() {
    Attach(nullptr);
    return &object_;
  }
  T* Detach() { return std::exchange(object_, nullptr); }
  void Attach(T* object) {
    if (T* earlier = std::exchange(object_, object)) earlier->Release();
  }

  template <typename Other>
  HRESULT As(Other** other) const {
    return object_->QueryInterface(IID_PPV_ARGS(other));
  }

 private:
  T* object_ = nullptr;
};

/// Another reference to the object, or null.
template <typename T>
std::shared_ptr<T> shared(const ComPtr<T>& object) {
  return {std::make_shared<ComPtr<T>>(object), object.Get()};
}

/// Throws if the call failed: DeviceLost or std::runtime_error. E_OUTOFMEMORY is no excuse, because
/// it is also how a driver refuses a shader or a state.
void check(HRESULT result, std::string_view call);

/// The VkPhysicalDevice below a Direct3D device, or null if that is not DXVK's. Its adapter will
/// not do, because DXVK passes some GPUs off as AMD's.
void* dxvk_physical_device(IUnknown* device);

}  // namespace msaaref::agent
