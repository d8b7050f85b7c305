// The Direct3D 11 agent. See docs/protocol.md.
#include "conformance/agents/d3d11/gpu.hpp"
#include "conformance/agents/d3d11/recorder/recorder.hpp"
#include "conformance/agents/platform/platform.hpp"
#include "conformance/agents/replay/service.hpp"

int main(int argc, char** argv) {
  using namespace msaaref::agent;
  return serve_standard_streams(argc, argv, [](const Arguments& arguments) {
    if (arguments == Arguments{"--no-device"}) return export_service(record_gpu11);
    return gpu_service([arguments] { return open_gpu11(arguments); }, record_gpu11);
  });
}
