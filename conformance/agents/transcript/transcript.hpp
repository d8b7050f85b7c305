// The calls that an agent makes, as C++. docs/dev/export.md says how they get here.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <set>
#include <span>
#include <string>
#include <vector>

#include <nlohmann/json_fwd.hpp>

#include "conformance/agents/transcript/pieces.hpp"
#include "model/api/call/call.hpp"
#include "msaaref/frame.hpp"

namespace msaaref::agent {

class Transcript {
 public:
  /// It is the current one for as long as it lives.
  Transcript();
  ~Transcript();
  Transcript(const Transcript&) = delete;
  Transcript& operator=(const Transcript&) = delete;

  /// Null while the agent draws on a real device.
  static Transcript* current();

  /// While it lives there is no current one.
  class Pause {
   public:
    Pause();
    ~Pause();

   private:
    Transcript* paused_;
  };

  /// A new identifier, which is printed as its stem, with a number if it needs one.
  std::string name(const std::string& stem);
  void rename(const std::string& name, const std::string& stem) { stems_.at(name) = stem; }
  /// Declares a variable at the top of the function. An `initial` of "*" makes it a null pointer.
  std::string variable(const std::string& type, const std::string& stem,
                       const std::string& initial = "{}");
  /// Defines "HEAD name TAIL" here, unless the same has been defined before. In the tail,
  /// `this` stands for the name.
  std::string constant(const std::string& head, const std::string& stem, const std::string& tail);
  std::string vertices(std::span<const Vertex> list);
  /// Bytes that are 32-bit numbers, as an expression that points to them.
  std::string words(const void* data, std::size_t size);

  /// Tells the source of bytecode that is about to be used.
  void announce(const void* code, std::size_t size, const std::string& profile,
                const std::string& hlsl);
  /// The vector that holds announced bytecode.
  std::string shader(const void* code) const { return shaders_.at(code); }

  /// The statement is left out if it `defines` something that nothing uses.
  void say(const std::string& statement, const std::string& defines = "",
           const std::string& method = "", const std::string& call = "");
  /// Starts a paragraph, if there is a transcript.
  static void remark(const std::string& text);

  /// A statement that sets a piece of state. It waits for flush(), and is dropped if it changes
  /// nothing by then.
  void set(const std::string& key, const std::string& statement);
  void flush();
  /// That the state is already as this statement would set it.
  void assume(const std::string& key, const std::string& statement);

  void forget_state() { state_.clear(); }
  bool knows(const std::string& key) const { return state_.contains(key); }

  /// Puts what `body` says in a loop, which leaves the state as it found it. Objects are made
  /// before.
  void loop(const std::string& head, const std::function<void()>& body);

  /// Memory for the CPU to read. A statement can be put where it is still mapped.
  struct Mapping {
    const std::uint8_t* memory;
    std::string data;
    std::string pitch;
    std::size_t statement;
  };
  void* map(std::size_t size, const std::string& data, const std::string& pitch);
  void say_while_mapped(const Mapping& mapping, const std::string& statement) {
    statements_.at(mapping.statement).text = statement;
  }

  /// How a field of an API vector's result follows from the last call. A later note replaces it.
  void note(const std::string& field, const std::string& expression);
  /// Makes the last call of the method the one under test, and observes the fields of `results`.
  void test(const ApiCall& call, const Fields& results);

  /// Leaves out the checks that the device has the sample counts which the stand-in has claimed.
  void forget_guesses();

  /// Adds the keys `shaders` and `calls`.
  void print(nlohmann::json& reply) const;

  /// Numbers that stand for what is known only when the program runs.
  std::map<std::uint32_t, std::string> symbols;
  std::uint32_t symbol(const std::string& expression);

  /// What the stand-in says of a sample count.
  std::function<bool(unsigned)> has_count = [](unsigned count) {
    return count <= 16 && (count & (count - 1)) == 0;
  };
  bool names_level = false;  ///< The vector asks for a feature level of its own.
  std::vector<Mapping> mappings;
  std::map<const void*, std::string> windows;  ///< By handle.
  std::map<std::string, unsigned> slots_used;  ///< By the method that binds them.
  std::vector<std::shared_ptr<void>> owned;

 private:
  struct Statement : Piece {
    std::string method;
    std::string call;  ///< The expression in the text that calls the method.
    std::string field;
  };
  struct Variable {
    std::string type;
    std::string name;
    std::string initial;
  };

  std::map<std::string, std::string, std::less<>> stems_;
  std::vector<Variable> variables_;
  std::map<std::string, std::string> constants_;
  std::map<const void*, std::string> shaders_;
  std::vector<Piece> sources_;
  std::vector<Statement> statements_;
  std::map<std::string, std::string> state_;
  std::vector<std::pair<std::string, std::string>> waiting_;
};

/// Answers the operation "export", with one of the two functions under a new Transcript.
void transcribe(const nlohmann::json& request, nlohmann::json& reply,
                const std::function<void()>& scene,
                const std::function<Fields(const ApiCall&)>& call);

/// Those of the scene that the request asks to be read.
std::vector<PlaneLayout> wanted_planes(const Scene& scene, const nlohmann::json& request);

}  // namespace msaaref::agent
