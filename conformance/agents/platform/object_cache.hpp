// Direct3D objects, by the bytes that describe them.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <unordered_map>

#include "conformance/agents/platform/com.hpp"

namespace msaaref::agent {

template <typename Object>
class ObjectCache {
 public:
  /// `create` fills an Object** and returns an HRESULT. Bind the object before the next call, which
  /// may release it.
  template <typename Description, std::size_t Extent, typename Create>
  Object* get(std::span<const Description, Extent> description, const char* call, Create create) {
    std::string key(reinterpret_cast<const char*>(description.data()), description.size_bytes());
    if (const auto found = objects_.find(key); found != objects_.end()) return found->second.Get();
    if (objects_.size() == kCapacity) objects_.clear();
    ComPtr<Object> object;
    check(create(&object), call);
    return objects_.emplace(std::move(key), object).first->second.Get();
  }

 private:
  // A device holds at most 4,096 state objects of a kind.
  static constexpr std::size_t kCapacity = 2048;

  std::unordered_map<std::string, ComPtr<Object>> objects_;
};

}  // namespace msaaref::agent
