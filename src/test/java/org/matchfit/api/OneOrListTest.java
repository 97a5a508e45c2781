package org.matchfit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.core.JacksonException;

class OneOrListTest {

  record Lots(Map<String, OneOrList<Long>> lots) {}

  @Test
  void oneValueStandsBareAndSeveralInAList() {
    String json = "{\"lots\":{\"block\":7,\"piston\":[8,9]}}";
    Lots gathered =
        new Lots(OneOrList.byName(List.of("block", "piston", "piston"), List.of(7L, 8L, 9L)));

    assertThat(JsonBodies.JSON.writeValueAsString(gathered)).isEqualTo(json);
    assertThat(JsonBodies.JSON.readValue(json, Lots.class).lots().values())
        .map(OneOrList::values)
        .containsExactly(List.of(7L), List.of(8L, 9L));
  }

  @Test
  void aGapInTheListIsRefused() {
    assertThatThrownBy(() -> JsonBodies.JSON.readValue("{\"lots\":{\"a\":[8,null]}}", Lots.class))
        .isInstanceOf(JacksonException.class);
  }
}
