#include "conformance/devices/connection.hpp"

#include <algorithm>
#include <atomic>
#include <sstream>
#include <vector>

#include "conformance/devices/open.hpp"
#include "conformance/devices/reply.hpp"

namespace msaaref {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

constexpr auto kInterruptLatency = 50ms;
constexpr auto kGrace = 3s;
constexpr std::size_t kLogBytes = 4096;
constexpr std::size_t kQuotedLineBytes = 240;
constexpr const char* kBlank = " \t\r\n";

std::atomic<bool> interrupted;
static_assert(decltype(interrupted)::is_always_lock_free);

std::string in_seconds(std::chrono::duration<double> time) {
  std::ostringstream text;
  text << time.count() << " s";
  return text.str();
}

ReplyLine failure(ReplyStatus status, const std::string& what) {
  return {{status, "the agent " + what}};
}

// Moves whole lines that are no reply from the start of the output to the log.
void set_noise_aside(Streams& streams) {
  std::string& output = streams.output;
  for (std::size_t end = 0;
       !output.starts_with("{\"") && (end = output.find('\n')) != std::string::npos;) {
    streams.log.append(output, 0, end + 1);
    output.erase(0, end + 1);
  }
}

}  // namespace

void interrupt_devices() noexcept {
  interrupted = true;
}

bool devices_interrupted() noexcept {
  return interrupted;
}

ReplyLine Connection::ask(std::string line, const ReplyLimits& limits) {
  const auto deadline = Clock::now() + limits.time;
  streams_ = {.input = std::move(line) + '\n'};
  std::string& output = streams_.output;
  std::size_t end = std::string::npos;
  while (end == std::string::npos) {
    if (devices_interrupted()) throw Interrupted();
    if (Clock::now() >= deadline) {
      return failure(ReplyStatus::Timeout, "did not reply within " + in_seconds(limits.time));
    }
    const std::size_t searched = output.size();
    const std::size_t logged = streams_.log.size();
    const bool open = process_->pump(streams_, kInterruptLatency);
    if (shares_output_) set_noise_aside(streams_);
    keep_log(logged);
    output.erase(0, output.find_first_not_of(kBlank));
    end = output.find('\n', shares_output_ && searched < kLogBytes ? 0 : searched);
    if (std::min(end, output.size()) > limits.bytes) {
      return failure(ReplyStatus::Error,
                     "sent a reply of more than " + std::to_string(limits.bytes) + " bytes");
    }
    if (!open && end == std::string::npos) return failure(ReplyStatus::Crash, stop());
  }
  // Whatever followed would be taken for the next reply, and cost the next vector.
  if (!shares_output_ && output.find_first_not_of(kBlank, end) != std::string::npos) {
    return failure(ReplyStatus::Error, "sent more than one line: " + printable(output));
  }
  if (streams_.sent < streams_.input.size()) {
    return failure(ReplyStatus::Error, "replied before reading the request: " + printable(output));
  }
  output.resize(end);
  return {{}, std::move(output)};
}

void Connection::close() {
  if (!devices_interrupted()) stop();
}

std::string last_words(const std::string& text, std::size_t count) {
  std::vector<std::string> lines;
  std::istringstream log(text);
  for (std::string line; std::getline(log >> std::ws, line);) {
    line.erase(line.find_last_not_of(kBlank) + 1);
    line = printable(line, kQuotedLineBytes);
    std::erase(lines, line);
    lines.push_back(line);
  }
  std::string words;
  for (std::size_t i = lines.size() - std::min(lines.size(), count); i < lines.size(); ++i) {
    words += (words.empty() ? "; it last wrote: " : " | ") + lines[i];
  }
  return words;
}

std::string Connection::stop() {
  const std::size_t logged = streams_.log.size();
  std::string ending = process_->stop(kGrace, streams_.log);
  keep_log(logged);
  return ending;
}

void Connection::keep_log(std::size_t from) {
  std::string& log = streams_.log;
  if (kept_ != nullptr) kept_->add(std::string_view(log).substr(from));
  if (log.size() > kLogBytes) log.erase(0, log.size() - kLogBytes);
}

}  // namespace msaaref
