// The system's Qt is not instrumented, so ThreadSanitizer cannot see that Qt's queues order what passes
// through them. Under the preset tsan, the linker sends both ways into a queue through here, where that is
// announced.

#ifdef MIDIHORST_TSAN

#include <QCoreApplication>
#include <QEvent>
#include <QThreadPool>

#include <sanitizer/tsan_interface.h>

namespace midihorst::test {
namespace {

/// Only its address matters.
char eventQueue;

class QueuedCallWatch : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::MetaCall)
            __tsan_acquire(&eventQueue);
        return false;
    }
};

void watchQueuedCalls()
{
    qApp->installEventFilter(new QueuedCallWatch(qApp));
}

class AnnouncedTask : public QRunnable {
public:
    explicit AnnouncedTask(std::function<void()> work) : m_work(std::move(work)) { __tsan_release(this); }

    void run() override
    {
        __tsan_acquire(this);
        std::exchange(m_work, {})();
    }

private:
    std::function<void()> m_work;
};

} // namespace

Q_COREAPP_STARTUP_FUNCTION(watchQueuedCalls)

bool realInvoke(QObject* object, QtPrivate::QSlotObjectBase* call, Qt::ConnectionType type,
                void* result) asm("__real_" MIDIHORST_INVOKE_SYMBOL);
bool announcedInvoke(QObject* object, QtPrivate::QSlotObjectBase* call, Qt::ConnectionType type,
                     void* result) asm("__wrap_" MIDIHORST_INVOKE_SYMBOL);
void announcedStart(QThreadPool* pool, std::function<void()> work,
                    int priority) asm("__wrap_" MIDIHORST_START_SYMBOL);

bool announcedInvoke(QObject* object, QtPrivate::QSlotObjectBase* call, Qt::ConnectionType type, void* result)
{
    __tsan_release(&eventQueue);
    return realInvoke(object, call, type, result);
}

void announcedStart(QThreadPool* pool, std::function<void()> work, int priority)
{
    pool->start(new AnnouncedTask(std::move(work)), priority);
}

} // namespace midihorst::test

#endif
