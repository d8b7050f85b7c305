// Reads the arguments of a call, and notices those that nothing asked for.
#pragma once

#include <set>
#include <string>

#include "model/api/call/call.hpp"
#include "model/api/call/samples.hpp"
#include "msaaref/scene.hpp"

namespace msaaref::api {

/// Every member throws std::invalid_argument with the cause.
class Arguments {
 public:
  explicit Arguments(const ApiCall& call) : call_(call) {}

  std::string text(const std::string& key, const std::string& fallback);

  /// One of the names, or a number.
  std::uint32_t value(const std::string& key, const std::string& fallback, Names names = {});

  /// One of the names, and nothing else.
  std::uint32_t choice(const std::string& key, const std::string& fallback, Names names);

  /// Values joined by |.
  std::uint32_t flags(const std::string& key, const std::string& fallback, Names names);
  bool boolean(const std::string& key, bool fallback = false);

  SampleRequest samples(const std::string& count_key, const std::string& quality_key,
                        const std::string& fallback, Names count_names = {});

  /// "left,top,right,bottom", not empty, within `extent`, and by default all of it.
  Rect rect(const std::string& key, int extent);

  void refuse_unread() const;

 private:
  const ApiCall& call_;
  std::set<std::string> read_;
};

}  // namespace msaaref::api
