#include "conformance/agents/recorder/stand_in.hpp"

#include <cstring>
#include <stdexcept>
#include <utility>

#include "model/api/call/results.hpp"

namespace msaaref::agent {
namespace {

std::vector<std::pair<GUID, const Interface*>> interfaces;
std::string defined;  // By the call that is being spelt.

void STDMETHODCALLTYPE unknown_method(StandIn* /*self*/) {
  throw std::logic_error("the agent makes a call that export cannot write");
}

const Interface* find_interface(const GUID& id) {
  for (const auto& [known_id, known] : interfaces) {
    if (std::memcmp(&known_id, &id, sizeof id) == 0) return known;
  }
  return nullptr;
}

HRESULT STDMETHODCALLTYPE query_interface(StandIn* self, const GUID& id, void** object) {
  if (find_interface(id) == nullptr) return E_NOINTERFACE;
  Call{*self, "QueryInterface", true}({create(id, object)});
  return S_OK;
}

// The transcript owns the objects, and the program lets them live until it ends.
ULONG STDMETHODCALLTYPE count_references(StandIn* /*self*/) {
  return 1;
}

}  // namespace

Interface::Interface() {
  methods.fill(reinterpret_cast<void*>(unknown_method));
  methods[0] = reinterpret_cast<void*>(query_interface);
  methods[1] = methods[2] = reinterpret_cast<void*>(count_references);
}

void declare(Interface& known, const GUID& id, const char* type, const char* stem) {
  known.type = type;
  known.stem = stem;
  if (find_interface(id) == nullptr) interfaces.emplace_back(id, &known);
}

std::string output(const std::string& type, const std::string& stem, const std::string& initial) {
  return defined = transcript().variable(type, stem, initial);
}

std::string create(const Interface& known, void** object) {
  auto made =
      std::make_shared<StandIn>(StandIn{known.methods.data(), output(known.type, known.stem, "*")});
  *object = transcript().owned.emplace_back(made).get();
  return "&" + made->name;
}

std::string create(const GUID& id, void** object) {
  const Interface* known = find_interface(id);
  if (known == nullptr) unknown_method(nullptr);
  return "IID_PPV_ARGS(" + create(*known, object) + ")";
}

std::string Call::text(const Texts& arguments) const {
  return self.name + "->" + method + "(" + joined(arguments) + ")";
}

void Call::operator()(const Texts& arguments) const {
  const std::string call = text(arguments);
  transcript().say(returns_result ? "CHECK(" + call + ");" : call + ";", std::exchange(defined, ""),
                   method, call);
}

void Call::set(const Texts& arguments, const std::string& initial) const {
  const std::string key = self.name + method;
  if (!initial.empty() && !transcript().knows(key)) transcript().assume(key, text({initial}) + ";");
  transcript().set(key, text(arguments) + ";");
  transcript().flush();
}

void say_function(const std::string& function, const Texts& arguments) {
  transcript().say("CHECK(" + function + "(" + joined(arguments) + "));",
                   std::exchange(defined, ""), function);
}

HRESULT guess_levels(unsigned count, const char* type, UINT* levels,
                     const std::function<std::string(const Text&)>& call) {
  Transcript& text = transcript();
  const std::string name = text.variable(type, "levels", " = 0xdeadbeef");
  const bool has_count = text.has_count(count);
  const std::string query = call(levels == nullptr ? "nullptr" : "&" + name);
  text.say("if (FAILED(" + query + ")) " + name + " = 0;", name, "levels", query);
  text.note("levels", name + " == 0xdeadbeef ? \"untouched\" : std::to_string(" + name + ")");
  text.note("supported",
            "truth(result == S_OK && " + name + " != 0xdeadbeef && " + name + " != 0)");
  if (levels == nullptr) return S_OK;
  text.say("NEED(" + name + (has_count ? " != 0);" : " == 0);"), "",
           has_count ? "has count" : "lacks count");
  *levels = has_count ? text.symbol(name) : 0;
  if (has_count) text.symbols[*levels - 1] = name + " - 1";
  return S_OK;
}

}  // namespace msaaref::agent
