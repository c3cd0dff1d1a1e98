FROM python:3.12-slim AS build
# durable-rules is compiled from source. Debian keeps no old versions, so these cannot be pinned.
# hadolint ignore=DL3008
RUN apt-get update \
    && apt-get install -y --no-install-recommends gcc libc6-dev \
    && rm -rf /var/lib/apt/lists/*
WORKDIR /src
COPY requirements.lock ./
RUN python -m venv /opt/mechrules \
    && /opt/mechrules/bin/pip install --no-cache-dir -r requirements.lock
COPY pyproject.toml README.md ./
COPY rules rules
COPY service service
RUN /opt/mechrules/bin/pip install --no-cache-dir --no-deps .

FROM python:3.12-slim
RUN useradd --no-log-init --uid 10001 mechrules \
    && install -d -o mechrules /var/lib/mechrules
COPY --from=build /opt/mechrules /opt/mechrules
ENV PATH=/opt/mechrules/bin:$PATH \
    MECHRULES_LISTEN=0.0.0.0:50051 \
    MECHRULES_AUDIT=sqlite:////var/lib/mechrules/audit.db \
    MECHRULES_HEALTH_FILE=/tmp/mechrules-healthy
USER 10001
VOLUME /var/lib/mechrules
EXPOSE 50051
# A file, so that the check needs no certificate or token.
HEALTHCHECK --interval=10s --start-period=20s \
    CMD ["sh", "-c", "find \"$MECHRULES_HEALTH_FILE\" -newermt '-15 seconds' | grep -q ."]
ENTRYPOINT ["mechrules"]
CMD ["serve"]
