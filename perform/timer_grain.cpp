#include "perform/timer_grain.h"

#include <QtGlobal>

#ifdef Q_OS_WIN
#include <qt_windows.h>

#include <timeapi.h>
#endif

namespace midihorst {

void requestTimerGrain([[maybe_unused]] TimerGrain grain)
{
#ifdef Q_OS_WIN
    constexpr UINT milliseconds = 1;
    if (grain == TimerGrain::Default) {
        timeEndPeriod(milliseconds);
        return;
    }
    // Windows 11 would ignore the request while our windows are hidden. Earlier versions refuse this call.
    PROCESS_POWER_THROTTLING_STATE unthrottled{PROCESS_POWER_THROTTLING_CURRENT_VERSION,
                                               PROCESS_POWER_THROTTLING_IGNORE_TIMER_RESOLUTION, 0};
    SetProcessInformation(GetCurrentProcess(), ProcessPowerThrottling, &unthrottled, sizeof unthrottled);
    timeBeginPeriod(milliseconds);
#endif
}

} // namespace midihorst
