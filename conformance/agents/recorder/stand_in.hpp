// COM objects that do nothing, and write each call of their methods into the Transcript.
#pragma once

#include <array>
#include <cstddef>
#include <functional>

#include "conformance/agents/recorder/spelling.hpp"

namespace msaaref::agent {

struct Interface {
  Interface();

  std::string type;
  std::string stem;  ///< Of its objects' names.
  std::array<void*, 160> methods{};
};

template <typename T>
inline Interface interface_of;

/// Lets QueryInterface and IID_PPV_ARGS find it.
void declare(Interface& known, const GUID& id, const char* type, const char* stem);
#define INTERFACE_NAMED(Type, stem) declare(interface_of<Type>, __uuidof(Type), #Type, stem)

struct StandIn {
  void* const* methods;
  std::string name;
  std::vector<std::byte> description;  ///< What its creator wants it to remember.

  template <typename T>
  void remember(const T& value) {
    const auto bytes = std::as_bytes(std::span(&value, 1));
    description.assign(bytes.begin(), bytes.end());
  }
  template <typename T>
  T& recalled() {
    return *reinterpret_cast<T*>(description.data());
  }
};

inline StandIn& stand_in(const void* object) {
  return *static_cast<StandIn*>(const_cast<void*>(object));
}

inline void rename(const IUnknown* object, const std::string& stem) {
  transcript().rename(stand_in(object).name, stem);
}

/// Makes an object, and gives the argument that receives it. The next statement defines it.
std::string create(const Interface& known, void** object);
/// The same, as IID_PPV_ARGS.
std::string create(const GUID& id, void** object);
/// The same for a variable that is no object.
std::string output(const std::string& type, const std::string& stem,
                   const std::string& initial = "{}");

template <std::derived_from<IUnknown> T>
std::string spell(Cpp /*tag*/, const T* object) {
  return object == nullptr ? "nullptr" : stand_in(object).name;
}

template <std::derived_from<IUnknown> T>
std::string spell(Cpp /*tag*/, T** object) {
  return object == nullptr ? "nullptr" : create(interface_of<T>, reinterpret_cast<void**>(object));
}

template <std::derived_from<IUnknown> T>
Text list(T* const* objects, std::size_t count) {
  if (count == 1 && *objects != nullptr) return "&" + stand_in(*objects).name;
  return list(interface_of<T>.type + "*", objects, count);
}

/// A call that is being made.
struct Call {
  StandIn& self;
  std::string method;
  bool returns_result;

  /// "object->Method(arguments)"
  std::string text(const Texts& arguments) const;
  /// Says it, and has the program end if it fails.
  void operator()(const Texts& arguments) const;
  /// Says it unless it repeats the last call of this method, or else the `initial` arguments.
  void set(const Texts& arguments, const std::string& initial = "") const;
};

/// Says a call of a function that returns an HRESULT.
void say_function(const std::string& function, const Texts& arguments);

/// Answers a query for quality levels by Transcript::has_count. `call` says the query, with the
/// output that it is given.
HRESULT guess_levels(unsigned count, const char* type, UINT* levels,
                     const std::function<std::string(const Text&)>& call);

namespace detail {

// The line tells apart two methods that share a handler.
template <int Line, typename Handler, typename Result, typename... Arguments>
struct Method {
  static inline const char* name = nullptr;

  static Result STDMETHODCALLTYPE enter(StandIn* self, Arguments... arguments) {
    const Call call{*self, name, std::is_same_v<Result, HRESULT>};
    if constexpr (std::is_void_v<decltype(Handler{}(call, arguments...))>) {
      Handler{}(call, arguments...);
      return Result();
    } else {
      return Handler{}(call, arguments...);
    }
  }
};

// In the ABI of GCC and Clang, a pointer to a virtual method starts with its offset in the table.
template <int Line, typename Handler, typename Result, typename Owner, typename... Arguments>
void install(Interface& known, Result (STDMETHODCALLTYPE Owner::*method)(Arguments...),
             const char* name, Handler /*handler*/) {
  Method<Line, Handler, Result, Arguments...>::name = name;
  const std::size_t offset = std::bit_cast<std::array<std::size_t, 2>>(method)[0];
  known.methods.at(offset / sizeof(void*)) =
      reinterpret_cast<void*>(&Method<Line, Handler, Result, Arguments...>::enter);
}

}  // namespace detail

/// The handler takes a Call and the method's arguments. If it returns nothing, the method gives
/// S_OK.
#define ON(Type, name, ...) \
  detail::install<__LINE__>(interface_of<Type>, &Type::name, #name, __VA_ARGS__)
/// For a method whose arguments need no help.
#define PLAIN(Type, name) \
  ON(Type, name, [](const Call& call, auto... arguments) { call({arguments...}); })
/// For one that a program need not call.
#define SILENT(Type, name) ON(Type, name, [](const Call&, auto...) {})

}  // namespace msaaref::agent
