#pragma once

namespace midihorst {

/// Left alone, Windows wakes a waiting thread only every 15.6 ms, which is audible. A fine timer costs power.
enum class TimerGrain { Default, Fine };

/// Each request for Fine must be followed by one for Default. Other systems need neither, and ignore both.
void requestTimerGrain(TimerGrain grain);

} // namespace midihorst
