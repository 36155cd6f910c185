#include "app/editor/surface/control_view.h"

#include <QAccessibleWidget>

namespace midihorst::editor {
namespace {

class AccessibleControl : public QAccessibleWidget, public QAccessibleValueInterface {
public:
    explicit AccessibleControl(ControlView* control) : QAccessibleWidget(control), m_control(*control) {}

    [[nodiscard]] QAccessible::Role role() const override
    {
        if (!m_control.kind())
            return QAccessible::StaticText;
        return is(ControlKind::Switch)   ? QAccessible::CheckBox
               : is(ControlKind::List)   ? QAccessible::ComboBox
               : is(ControlKind::Button) ? QAccessible::Button
                                         : QAccessible::Dial;
    }
    [[nodiscard]] QAccessible::State state() const override
    {
        QAccessible::State state = QAccessibleWidget::state();
        state.checkable = is(ControlKind::Switch);
        state.checked =
            is(ControlKind::Switch) && 2 * m_control.position() > m_control.scaling().lastPosition();
        return state;
    }
    [[nodiscard]] QString text(QAccessible::Text which) const override
    {
        return which == QAccessible::Value ? m_control.spokenValue() : QAccessibleWidget::text(which);
    }
    void* interface_cast(QAccessible::InterfaceType type) override
    {
        return type == QAccessible::ValueInterface && m_control.hasValue()
                   ? static_cast<QAccessibleValueInterface*>(this)
                   : QAccessibleWidget::interface_cast(type);
    }
    [[nodiscard]] QStringList actionNames() const override
    {
        QStringList names = QAccessibleWidget::actionNames();
        if (m_control.kind() && role() != QAccessible::Dial)
            names.prepend(pressAction());
        return names;
    }
    void doAction(const QString& name) override
    {
        if (name == pressAction())
            m_control.activate();
        else
            QAccessibleWidget::doAction(name);
    }

    [[nodiscard]] QVariant currentValue() const override { return shownAt(m_control.position()); }
    [[nodiscard]] QVariant minimumValue() const override { return shownAt(0); }
    [[nodiscard]] QVariant maximumValue() const override
    {
        return shownAt(m_control.scaling().lastPosition());
    }
    [[nodiscard]] QVariant minimumStepSize() const override { return 1; }
    void setCurrentValue(const QVariant& value) override
    {
        m_control.setPosition(m_control.scaling().positionOf(value.toInt()));
    }

private:
    [[nodiscard]] bool is(ControlKind kind) const { return m_control.kind() == kind; }
    [[nodiscard]] int shownAt(int position) const { return m_control.scaling().shownAt(position); }

    ControlView& m_control;
};

QAccessibleInterface* accessibleControlFor(const QString& /*className*/, QObject* object)
{
    auto* control = dynamic_cast<ControlView*>(object);
    return control ? new AccessibleControl(control) : nullptr;
}

} // namespace

void makeControlsAccessible()
{
    QAccessible::installFactory(accessibleControlFor);
}

} // namespace midihorst::editor
