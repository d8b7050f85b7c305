// msaaref-agent-d3d9 [--adapter N|NAME]
#include <memory>

#include "conformance/agents/d3d9/calls.hpp"
#include "conformance/agents/d3d9/export.hpp"
#include "conformance/agents/d3d9/renderer.hpp"
#include "conformance/agents/platform/platform.hpp"

namespace msaaref::agent::d3d9 {
namespace {

std::string adapter_option(const Arguments& arguments) {
  if (arguments.empty()) return "";
  if (arguments.size() == 2 && arguments[0] == "--adapter") return arguments[1];
  throw std::runtime_error("the only option of a Direct3D 9 device is --adapter");
}

// A lost device takes most calls without a word, and what it then returns means nothing.
Operation unless_lost(const std::shared_ptr<Gpu>& gpu, Operation operation) {
  return [gpu, operation = std::move(operation)](const nlohmann::json& request,
                                                 nlohmann::json& reply) {
    const auto ask = [&] { check((*gpu)->TestCooperativeLevel(), "TestCooperativeLevel"); };
    try {
      operation(request, reply);
    } catch (const std::exception&) {
      ask();
      throw;
    }
    ask();
  };
}

void mark(Mark kind, const std::string& name) {
  if (kind == Mark::Begin) D3DPERF_BeginEvent(0, std::wstring(name.begin(), name.end()).c_str());
  if (kind == Mark::End) D3DPERF_EndEvent();
}

Service start(const Arguments& arguments) {
  if (arguments == Arguments{"--no-device"})
    return {{"no device", Api::D3D9}, {{"export", export_operation(nullptr)}}};
  const std::string adapter = adapter_option(arguments);
  ComPtr<IDirect3D9> direct3d;
  direct3d.Attach(Direct3DCreate9(D3D_SDK_VERSION));
  if (!direct3d) throw std::runtime_error("Direct3DCreate9 failed");
  const auto gpu = std::make_shared<Gpu>(direct3d, adapter);
  const auto renderer = std::make_shared<Renderer>(*gpu);
  const auto render = [gpu, renderer](const Scene& scene) { return renderer->render(scene); };
  const auto self_check = [renderer](const Scene& scene) { return renderer->check(scene); };
  const auto call = [gpu](const ApiCall& request) { return make_call(*gpu, request); };
  return {gpu->identity(),
          {{"render", unless_lost(gpu, render_operation(render))},
           {"export", export_operation(gpu)},
           {"check", unless_lost(gpu, check_operation(self_check))},
           {"call", unless_lost(gpu, call_operation(call))}},
          {},
          {mark}};
}

}  // namespace
}  // namespace msaaref::agent::d3d9

int main(int argc, char** argv) {
  return msaaref::agent::serve_standard_streams(argc, argv, msaaref::agent::d3d9::start);
}
