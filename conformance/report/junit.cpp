#include "conformance/report/junit.hpp"

#include <fmt/core.h>

#include "conformance/report/failure.hpp"

namespace msaaref {

std::string escape_xml(std::string_view text) {
  constexpr std::string_view kMarkup = "<>&\"";
  constexpr std::array kEntities{"&lt;", "&gt;", "&amp;", "&quot;"};
  constexpr std::string_view kReplacement = "\xEF\xBF\xBD";
  std::string xml;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const std::string_view rest = text.substr(i);
    const auto byte = static_cast<unsigned char>(text[i]);
    if (const std::size_t markup = kMarkup.find(text[i]); markup != std::string_view::npos) {
      xml += kEntities[markup];
    } else if (byte < ' ' && byte != '\n' && byte != '\t') {
      xml += kReplacement;
    } else if (rest.starts_with("\xEF\xBF\xBE") || rest.starts_with("\xEF\xBF\xBF")) {
      xml += kReplacement;
      i += 2;
    } else {
      xml += text[i];
    }
  }
  return xml;
}

std::string junit_start(const RunInfo& run, const Summary& summary) {
  const std::uint64_t errors = summary[Status::Crash] + summary[Status::Timeout];
  const std::uint64_t tests = summary.total() + summary.requirements.total();
  return fmt::format(
      R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="msaaref" tests="{}" failures="{}" errors="{}" skipped="{}" time="{:.3f}">
    <properties>
      <property name="device" value="{}"/>
      <property name="simulated" value="{}"/>
      <property name="complete" value="{}"/>
    </properties>
)",
      tests, summary.unexpected() - errors, errors,
      tests - summary.unexpected() - summary[Status::Pass], run.wall_seconds,
      escape_xml(run.device.name), run.device.simulated, run.complete);
}

std::string junit_case(const Result& result) {
  const std::string start = fmt::format(R"(    <testcase classname="{}" name="{}" time="{:.6f}")",
                                        escape_xml(family_of(result.name)),
                                        escape_xml(result.test_name()), result.seconds);
  if (result.status == Status::Pass) return start + "/>\n";
  const std::string message =
      escape_xml(fmt::format("{} ({})", status_name(result.status), describe_verdict(result)));
  if (!is_unexpected(result.status)) {
    return fmt::format("{}><skipped message=\"{}\"/></testcase>\n", start, message);
  }
  const bool error = result.status == Status::Crash || result.status == Status::Timeout;
  return fmt::format("{0}><{1} type=\"{2}\" message=\"{3}\">{4}</{1}></testcase>\n", start,
                     error ? "error" : "failure", status_name(result.status), message,
                     escape_xml(describe_failure(result)));
}

}  // namespace msaaref
