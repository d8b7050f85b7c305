#include "conformance/run/merge.hpp"

#include "tools/cli/run_options.hpp"

namespace msaaref {
namespace {

class MergeCommand : public Command {
 public:
  Options options() override {
    return Options{{"RUNS", &runs_, "The folders of runs, or their results.json", kRequired},
                   out_option(out_),
                   verbose_option(verbose_)} +
           policy_options(policy_);
  }

  int run() override {
    Policy given(policy_);
    Policy* policy = policy_ == PolicyOptions{} ? nullptr : &given;
    return conclude(merge_runs(runs_, out_, policy, verbose_), policy);
  }

 private:
  std::vector<std::string> runs_;
  std::filesystem::path out_;
  PolicyOptions policy_;
  bool verbose_ = false;
};

const Registration<MergeCommand> registration("merge", "Join the results of shards");

}  // namespace
}  // namespace msaaref
