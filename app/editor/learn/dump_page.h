#pragma once

#include "app/editor/document/document.h"
#include "app/editor/environment/environment.h"
#include "app/editor/widgets/plain.h"
#include "midi/held_port.h"

#include <QPushButton>

namespace midihorst::editor {

/// Learns an edit buffer's layout from one dump, and a parameter's place in it from two.
class DumpPage : public QWidget {
public:
    DumpPage(Document& document, Environment& environment);

    void hear(const midi::Message& message);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void request();
    void openFile();
    void take(const midi::Message& dump);
    void applyProposal();
    void applyBufferAt();
    void present();

    /// The current module if it is selected itself or has a request of its own; otherwise the device.
    [[nodiscard]] Node owner() const;
    /// The request for the latest dump, or else the one that serves the current node, or null.
    [[nodiscard]] const Dump* currentRequest() const;
    /// The chosen parameter's, if it names one.
    [[nodiscard]] const Dump* requestToSend() const;
    /// The chosen parameter, at the place where the last two dumps differ.
    [[nodiscard]] Result<Parameter> placedParameter() const;

    Document& m_document;
    Environment& m_environment;
    std::unique_ptr<midi::HeldPort> m_output;
    midi::Message m_previous;
    midi::Message m_latest;
    QLabel* m_status = plainLabel();
    QLabel* m_proposal = plainLabel();
    QLabel* m_difference = plainLabel();
    QPushButton* m_request;
    QPushButton* m_applyProposal = new QPushButton;
    QPushButton* m_applyBufferAt;
};

} // namespace midihorst::editor
