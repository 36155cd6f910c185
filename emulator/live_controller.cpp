#include "emulator/live_controller.h"

#include <algorithm>

namespace midihorst {

/// The Panel with its memory and its knob map, as a PortThread drives it.
class LiveController::Machine : public PlayMachine {
public:
    Machine(Memory memory, const Profile& profile)
        : m_memory(std::move(memory)), m_panel(m_memory.bytes(), profile)
    {
    }

    Panel& panel() { return m_panel; }
    void setKnobMap(const KnobMap& map) { m_knobMap = map; }

    void write(const std::vector<Page>& pages, Instant now)
    {
        const std::span<Byte> bytes = m_memory.bytes();
        for (const Page& page : pages) {
            if (page.address >= 0 && page.address <= countOf(bytes) - pageSize)
                std::ranges::copy(page.data, bytes.begin() + page.address);
        }
        m_panel.memoryChanged(now);
    }

    void tell(const Listeners& listeners)
    {
        for (const Outgoing& sent : std::exchange(m_sent, {})) {
            listeners.onSent(sent.burst);
            if (sent.cause == Outgoing::Cause::Control)
                listeners.onControlSent(sent.burst);
        }
        for (const RequestState& request : m_panel.takeTimeouts())
            listeners.onTimeout(request);
        for (const midi::Message& message : std::exchange(m_knobMessages, {}))
            listeners.onKnobMessage(message);
    }

    void showView(const Listeners& listeners)
    {
        if (!std::exchange(m_viewStale, false))
            return;
        const std::pair view(m_panel.screen(), m_panel.position());
        if (std::exchange(m_view, view) != view)
            listeners.onView(view.first, view.second);
    }

    void hear(Peer from, const midi::Message& message, Instant now) override
    {
        m_onlyPassing = from == Peer::Keyboard || (!message.empty() && midi::isRealTime(message));
        PlayMachine::hear(from, message, now);
    }
    [[nodiscard]] std::optional<Instant> deadline() const override { return m_panel.deadline(); }
    void poll(Instant now) override { m_panel.poll(now); }
    [[nodiscard]] bool awaitsReply() const override { return m_panel.awaitsReply(); }
    void noteArriving(Instant began, Instant now) override { m_panel.noteArriving(began, now); }
    /// Leaving the device sends what is still owed to it.
    void finish(Instant now) override { m_panel.goTo({}, now); }

private:
    void hearSynth(const midi::Message& message, Instant now) override { m_panel.receive(message, now); }

    void hearKnobs(const midi::Message& message, Instant now) override
    {
        m_knobMap.apply(message, m_panel, now);
        m_knobMessages.push_back(message);
    }

    [[nodiscard]] bool isKnob(const midi::Message& message) const override { return m_knobMap.uses(message); }

    void releaseSwitches(Instant now) override
    {
        for (int encoder = 0; encoder < encoderCount; ++encoder)
            m_panel.release(encoder, now);
    }

    void collect(Instant /*now*/) override
    {
        for (Outgoing& sent : m_panel.takeOutputWithCauses()) {
            send(Peer::Synth, sent.burst);
            m_sent.push_back(std::move(sent));
        }
        if (!std::exchange(m_onlyPassing, false))
            m_viewStale = true;
    }

    Memory m_memory;
    Panel m_panel;
    KnobMap m_knobMap;
    std::vector<Outgoing> m_sent;
    std::vector<midi::Message> m_knobMessages;
    std::optional<std::pair<Screen, Position>> m_view;
    bool m_viewStale = true;
    /// Notes and clock are not worth a new look at the displays.
    bool m_onlyPassing = false;
};

LiveController::LiveController(Memory memory, const Profile& profile, const Listeners& listeners)
    : m_machine(std::make_shared<Machine>(std::move(memory), profile)),
      m_thread(m_machine, {.onStep = [&machine = *m_machine, listeners] { machine.tell(listeners); },
                           .onIdle = [&machine = *m_machine, listeners] { machine.showView(listeners); },
                           .onPortErrors = listeners.onPortErrors})
{
    // The first view is that from before anything is asked.
    m_thread.act([&machine = *m_machine, listeners](Instant) { machine.showView(listeners); });
}

void LiveController::connect(std::shared_ptr<midi::System> system, const PlayPorts& ports)
{
    // It has no LED rings to feed and nothing for a DAW.
    m_thread.connect(std::move(system), {ports.synthOutput, ports.synthInput, ports.keyboard, ports.knobs});
}

void LiveController::setKnobMap(const KnobMap& map)
{
    m_thread.act([&machine = *m_machine, map](Instant) { machine.setKnobMap(map); });
}

void LiveController::act(std::function<void(Panel&, Instant)> action)
{
    m_thread.act(
        [&machine = *m_machine, action = std::move(action)](Instant now) { action(machine.panel(), now); });
}

void LiveController::write(std::vector<Page> pages)
{
    m_thread.act(
        [&machine = *m_machine, pages = std::move(pages)](Instant now) { machine.write(pages, now); });
}

} // namespace midihorst
