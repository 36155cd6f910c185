#include "tests/support/child_process.h"

#include "tests/support/patience.h"

#ifdef Q_OS_LINUX
#include <sys/prctl.h>

#include <csignal>
#endif

#if defined(Q_OS_LINUX) && __has_feature(thread_sanitizer)
#include <sched.h>

#include <cstdarg>

extern "C" int __interceptor_clone(int (*)(void*), void*, int, void*, int*, void*, int*);

// QProcess clones with shared memory, which ThreadSanitizer takes for a fork and aborts on. Make it one.
extern "C" int clone(int (*function)(void*), void* stack, int flags, void* argument, ...) noexcept
{
    std::va_list more;
    va_start(more, argument);
    int* descriptor = va_arg(more, int*);
    va_end(more);
    return __interceptor_clone(function, stack, flags & ~(CLONE_VM | CLONE_VFORK), argument, descriptor,
                               nullptr, nullptr);
}
#endif

namespace midihorst::test {

ChildProcess::ChildProcess(const QString& path, const QStringList& words)
{
#ifdef Q_OS_LINUX
    // A test that crashes runs no destructor.
    setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGTERM); });
#endif
    start(path, words);
    if (!waitForStarted())
        throw std::runtime_error((path + " does not start: " + errorString()).toStdString());
}

ChildProcess::~ChildProcess()
{
    stop();
}

bool ChildProcess::awaitEnd()
{
    return state() == NotRunning || waitForFinished(static_cast<int>(patience.count()));
}

void ChildProcess::stop()
{
#ifdef Q_OS_WIN
    // There terminate() only closes windows, and the command line has none.
    kill();
#else
    terminate();
#endif
    if (!awaitEnd()) {
        kill();
        awaitEnd();
    }
}

} // namespace midihorst::test
