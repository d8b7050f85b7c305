// Where msaaref's own files are: in the build tree, an install prefix or the unpacked Windows zip.
#pragma once

#include <filesystem>
#include <string>

namespace msaaref {

/// The agent for "d3d11", "d3d12" or "d3d9": a Windows program, unless `native`. Throws
/// DeviceError.
std::filesystem::path agent_path(const std::string& api, bool native = false);

/// One of the programs of launch/, which Linux needs to start an agent. Throws DeviceError.
std::filesystem::path helper_path(const std::string& name);

/// The folder of the golden set. Throws DeviceError.
std::filesystem::path golden_vectors_dir();

/// The folder of the stacks' baselines. Throws DeviceError.
std::filesystem::path baselines_dir();

}  // namespace msaaref
