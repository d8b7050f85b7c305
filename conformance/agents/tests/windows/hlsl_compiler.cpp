// An agent with one operation, "compile", which gives what D3DCompile makes of a pixel shader.
#include <d3dcompiler.h>

#include <nlohmann/json.hpp>

#include "conformance/agents/common/windows/com.hpp"
#include "conformance/agents/common/windows/process.hpp"

int main() {
  using namespace msaaref::agent;
  const Operation compile = [](const nlohmann::json& request, nlohmann::json& reply) {
    const auto source = request.at("source").get<std::string>();
    ComPtr<ID3DBlob> code;
    check(D3DCompile(source.data(), source.size(), nullptr, nullptr, nullptr, "main", "ps_4_0", 0,
                     0, &code, nullptr),
          "D3DCompile");
    const auto* words = static_cast<const std::uint32_t*>(code->GetBufferPointer());
    reply["words"] = std::vector(words, words + code->GetBufferSize() / 4);
  };
  return serve_standard_streams([&] { return Service{{"D3DCompile"}, {{"compile", compile}}}; });
}
