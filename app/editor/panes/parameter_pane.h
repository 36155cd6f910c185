#pragma once

#include "app/editor/panes/form.h"
#include "app/editor/panes/label_table.h"
#include "app/editor/panes/pane.h"

namespace midihorst::editor {

class ParameterPane : public Pane {
public:
    explicit ParameterPane(Document& document);

    void refresh() override;
    void focusField(Field field, int dump) override;

private:
    void commit(Field field, const QString& label, const Form<Parameter>::Change& change);
    void setDeviceId(int deviceId);
    void addSentBytes();

    Form<Parameter>* m_form;
    QLabel* m_labelHint;
    LabelTable* m_labels;
    Node m_shown;
};

} // namespace midihorst::editor
