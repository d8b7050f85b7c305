// What `caps` prints.
#pragma once

#include <string>
#include <vector>

#include "conformance/survey/caps/audit.hpp"

namespace msaaref {

std::string caps_text(const DeviceInfo& device, const std::vector<Survey>& surveys);
std::string caps_json(const DeviceInfo& device, const std::vector<Survey>& surveys);

/// A question to the model. What it leaves open is answered for every value.
struct Question {
  api::FeatureLevel level = api::kLevel11_1;
  std::optional<std::uint32_t> format;
  std::optional<std::uint32_t> count;
  std::uint32_t quality = 0;
};

std::string answer_text(const Question& question);
std::string answer_json(const Question& question);

}  // namespace msaaref
