package io.usim4j.session;

import io.usim4j.Bench;
import io.usim4j.Holder;
import io.usim4j.Usim;
import io.usim4j.apdu.Transport;
import io.usim4j.codec.Secret;
import io.usim4j.testkit.CardBuilder;
import io.usim4j.testkit.SoftwareCard;
import io.usim4j.testkit.TestBsf;
import io.usim4j.toolkit.Refresh;
import io.usim4j.toolkit.RefreshListener;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** An initialised session with a toolkit and a GBA_ME key, and what its terminal has been told. */
final class Rig implements RefreshListener {
    final SoftwareCard card;
    final Holder holder;
    final Usim usim;
    final UsimSession session;
    final List<String> told = new ArrayList<>();
    boolean busy;

    Rig(boolean dedicated) {
        this(SoftwareCard.builder(), dedicated, UnaryOperator.identity());
    }

    Rig(CardBuilder builder, boolean dedicated, UnaryOperator<Transport> decoration) {
        card = builder.withoutGbaU().build();
        holder = new Holder(card, dedicated);
        usim = Usim.open(decoration.apply(holder));
        session = usim.session()
                .verifyUser(prompt -> {
                    tell("PIN");
                    usim.pin().verify(Secret.of("1234"));
                })
                .toolkit(usim.toolkit().build(), this)
                .build();
        session.initialize();
        usim.gba().bootstrap(Bench.bsf(TestBsf.create(card)));
        told.clear();
        card.clearExchanges();
    }

    boolean hasKey() {
        return usim.gba().liveSession().isPresent();
    }

    String steps() {
        return String.join(" ", InitializationTest.steps(card));
    }

    private void tell(String what) {
        told.add(holder.isHeld() ? what + " while held" : what);
    }

    @Override
    public boolean isBusy(Refresh refresh) {
        return busy;
    }

    @Override
    public void sessionEnding(Refresh refresh) {
        tell("ending");
    }

    @Override
    public void refreshed(Refresh refresh) {
        tell("refreshed " + session.subscription().imsi().orElseThrow());
    }
}
