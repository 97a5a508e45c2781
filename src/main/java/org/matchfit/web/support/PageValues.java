package org.matchfit.web.support;

import jakarta.el.ELContext;
import jakarta.el.ELException;
import jakarta.el.ELResolver;
import java.lang.reflect.RecordComponent;
import org.jspecify.annotations.Nullable;
import org.matchfit.text.Message;

/** Lets expressions look up {@link Words}, and read records, which Expression Language 5 cannot. */
public class PageValues extends ELResolver {

  @Override
  public @Nullable Object getValue(ELContext context, @Nullable Object base, Object property) {
    if (base instanceof Words words && property instanceof Message message) {
      context.setPropertyResolved(true);
      return words.say(message);
    }
    if (base instanceof Words words && property instanceof String key && key.contains(".")) {
      context.setPropertyResolved(true);
      return words.get(key);
    }
    if (base instanceof Record) {
      for (RecordComponent component : base.getClass().getRecordComponents()) {
        if (component.getName().equals(property)) {
          context.setPropertyResolved(true);
          try {
            return component.getAccessor().invoke(base);
          } catch (ReflectiveOperationException e) {
            throw new ELException(e);
          }
        }
      }
    }
    return null;
  }

  @Override
  public @Nullable Class<?> getType(ELContext context, Object base, Object property) {
    return null;
  }

  @Override
  public void setValue(ELContext context, Object base, Object property, Object value) {}

  @Override
  public boolean isReadOnly(ELContext context, Object base, Object property) {
    return false;
  }

  @Override
  public @Nullable Class<?> getCommonPropertyType(ELContext context, Object base) {
    return null;
  }
}
