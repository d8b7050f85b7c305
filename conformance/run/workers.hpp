// Threads that take tasks from a short queue, so that reading never runs far ahead of them.
#pragma once

#include <condition_variable>
#include <deque>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace msaaref {

class Workers {
 public:
  /// Receives the number of the worker that runs it.
  using Task = std::function<void(std::size_t)>;

  explicit Workers(std::size_t count);
  /// Waits for the tasks that were given.
  ~Workers() { join(); }

  /// Waits for room. Once a task has thrown, no other starts, and this and finish() throw that.
  void give(Task task);
  void finish();

 private:
  void work(std::size_t worker);
  void join();

  std::mutex mutex_;
  std::condition_variable changed_;
  std::deque<Task> tasks_;
  bool closed_ = false;
  std::exception_ptr error_;
  std::vector<std::thread> threads_;
};

}  // namespace msaaref
