// What the driver does to a draw: it simplifies state, leaves out what is unchanged, and merges.
#pragma once

#include "msaaref/scene.hpp"
#include "tools/dev/shortcuts/bugs.hpp"

namespace msaaref::shortcuts {

class Driver {
 public:
  explicit Driver(Switch& bug) : bug_(bug) {}

  /// The draw as it is sent on. `before` is the step before it, or null.
  const Draw& send(Draw draw, const Step* before);
  const Draw& last_sent() const { return sent_; }
  /// Whether that draw went into the query of the one before it.
  bool joined_query() const { return joined_query_; }

 private:
  /// Gives the draw the last one's state, wherever its own is not sent.
  void inherit(Draw& draw, const Step& before);
  void inherit_geometry(Draw& draw);

  Switch& bug_;
  Draw sent_;
  bool joined_query_ = false;
};

}  // namespace msaaref::shortcuts
