#include "conformance/run/workers.hpp"

namespace msaaref {

Workers::Workers(std::size_t count) {
  try {
    for (std::size_t i = 0; i < count; ++i) threads_.emplace_back(&Workers::work, this, i);
  } catch (...) {
    join();
    throw;
  }
}

void Workers::give(Task task) {
  std::unique_lock lock(mutex_);
  changed_.wait(lock, [&] { return error_ || tasks_.size() < threads_.size(); });
  if (error_) std::rethrow_exception(error_);
  tasks_.push_back(std::move(task));
  changed_.notify_all();
}

void Workers::finish() {
  join();
  if (error_) std::rethrow_exception(error_);
}

void Workers::work(std::size_t worker) {
  while (true) {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return error_ || closed_ || !tasks_.empty(); });
    if (error_ || tasks_.empty()) return;
    const Task task = std::move(tasks_.front());
    tasks_.pop_front();
    lock.unlock();
    changed_.notify_all();
    try {
      task(worker);
    } catch (...) {
      lock.lock();
      if (!error_) error_ = std::current_exception();
      changed_.notify_all();
    }
  }
}

void Workers::join() {
  {
    const std::lock_guard lock(mutex_);
    closed_ = true;
  }
  changed_.notify_all();
  for (std::thread& thread : threads_) {
    if (thread.joinable()) thread.join();
  }
}

}  // namespace msaaref
