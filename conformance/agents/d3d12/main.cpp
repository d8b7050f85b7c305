// The Direct3D 12 agent. See docs/protocol.md.
#include "conformance/agents/d3d12/gpu.hpp"
#include "conformance/agents/d3d12/recorder/recorder.hpp"
#include "conformance/agents/platform/process.hpp"
#include "conformance/agents/replay/service.hpp"

int main(int argc, char** argv) {
  using namespace msaaref::agent;
  return serve_standard_streams(argc, argv, [](const Arguments& arguments) {
    if (arguments == Arguments{"--no-device"}) return export_service(record_gpu12);
    return gpu_service([arguments] { return open_gpu12(arguments); }, record_gpu12);
  });
}
