package org.laje.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class PeerTest {
    @Test
    void takesTheLastLine() throws Exception {
        assertThat(Peer.milliseconds("echo 7&& echo 41.5")).isEqualTo(41.5);
    }

    @Test
    void refusesAFailedCommandAndALineThatIsNoTime() {
        assertThatThrownBy(() -> Peer.milliseconds("echo 41.5&& exit 3"))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("status 3");
        assertThatThrownBy(() -> Peer.milliseconds("echo peer ms 41.5"))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("not: peer ms 41.5");
    }
}
