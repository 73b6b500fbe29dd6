FROM python:3.11-slim AS build
WORKDIR /source
COPY pyproject.toml requirements.lock README.md CHANGELOG.md LICENSE ./
COPY docs docs
COPY gradebank gradebank
COPY plans plans
COPY problems problems
COPY static static
COPY templates templates
RUN python -m venv /opt/gradebank \
    && /opt/gradebank/bin/pip install --no-cache-dir --constraint requirements.lock .

FROM python:3.11-slim
COPY --from=build /opt/gradebank /opt/gradebank
RUN useradd --uid 10001 --user-group --create-home gradebank \
    && install -d -o gradebank -g gradebank -m 700 /data /backups
ENV PATH=/opt/gradebank/bin:$PATH PYTHONUNBUFFERED=1 GRADEBANK_DATA=/data
USER 10001:10001
WORKDIR /home/gradebank
EXPOSE 8000
HEALTHCHECK --interval=15s --timeout=15s --start-period=5m CMD ["gradebank", "health", "web", "--port", "8000"]
CMD ["gradebank", "serve", "--host", "0.0.0.0", "--port", "8000"]
